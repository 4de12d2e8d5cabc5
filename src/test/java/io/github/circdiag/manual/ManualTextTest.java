package io.github.circdiag.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTextTest {
    private static final String PAGES = "io.github.circdiag.manual.ManualPage#all";

    /** Markdown reads a bare formula first, and so turns {@code \,} into a comma. */
    @ParameterizedTest
    @MethodSource(PAGES)
    void everyFormulaIsProtected(ManualPage page) {
        assertThat(linesWithBareDollars(page)).isEmpty();
    }

    @Test
    void aBareFormulaIsSeen() {
        assertThat(linesWithBareDollars(new ManualPage(Path.of("a.md"), "$`a\\,b`$ and `$HOME`\nbut $a\\,b$\n")))
                .containsExactly("but $a\\,b$");
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void everyLinkLeadsSomewhere(ManualPage page) {
        for (MatchResult link : matches("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)", prose(page))) {
            Path target = link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(ManualPage.read(target))).as("in %s", target).contains(link.group(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void everyCoqNameIsInTheFileThatItLinksTo(ManualPage page) {
        for (MatchResult link : matches("\\[`([\\w']+)`\\]\\(([^)]+\\.v)\\)", page.text())) {
            assertThat(matches(
                            "(?m)^\\s*(?:Lemma|Theorem|Corollary|Fact|Example|Definition|Fixpoint) ([\\w']+)",
                            ManualPage.read(page.file().resolveSibling(link.group(2)))
                                    .text()))
                    .as("in %s", link.group(2))
                    .extracting(definition -> definition.group(1))
                    .contains(link.group(1));
        }
    }

    private static List<String> linesWithBareDollars(ManualPage page) {
        return prose(page).lines().filter(line -> line.contains("$")).toList();
    }

    private static String prose(ManualPage page) {
        return page.withoutBlocks().replaceAll("\\$`[^`]*`\\$|`[^`]*`|\\\\\\$", "");
    }

    private static List<String> anchors(ManualPage page) {
        return matches("(?m)^#+ (?:<a name=\"([^\"]*)\">)?(.*)", page.withoutBlocks()).stream()
                .map(heading -> heading.group(1) != null
                        ? heading.group(1)
                        : heading.group(2)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d _-]", "")
                                .replace(' ', '-'))
                .toList();
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }
}
