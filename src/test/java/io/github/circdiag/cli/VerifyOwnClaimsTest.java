package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.report.ReportJson;
import io.github.circdiag.report.ReportScope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyOwnClaimsTest {
    private static final String FALSE_FROM_TWO = "let x: vector; check x == x(1)*ones(n,1)";

    @TempDir
    Path folder;

    @Test
    void theTerminalShowsTheVerdictsByNAndTheSmallestCounterexample() {
        Run run = Run.of("verify", "-e", FALSE_FROM_TWO, "--n", "1..4", "--out", folder);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .containsSubsequence("n = 1     proved", "n = 2..4  refuted", "At n = 2, ", "entry (2,1) is ", "x = [")
                .contains("x(1)*ones(n,1) = [");
        assertThat(Run.of("verify", "-e", FALSE_FROM_TWO + "; expect refuted", "--n", "2", "--out", folder)
                        .code())
                .isZero();
    }

    @Test
    void theJsonHasTheDimensionsTheValuesAndTheBound() {
        assertThat(Run.of("verify", "-e", "let a: scalar; check 2*a != 1 - 4*i", "--n", "1", "--json", "--out", folder)
                        .out()
                        .replace(" ", ""))
                .contains("\"scope\":\"own\"", "\"dimensions\":[{\"n\":1,\"verdict\":\"refuted\"")
                .contains("\"n\":1,\"values\":{\"a\":[[\"1/2-2*i\"]]}");
        assertThat(Run.of("verify", "-e", "let A: matrix; check inv(A)*A == I", "--n", "30", "--json", "--out", folder)
                        .out())
                .containsPattern("\"log10Miss\": ?-1\\d");
    }

    @Test
    void theBuiltInReportIsNeverReplaced() throws IOException {
        Path builtIn = Files.copy(Path.of("src/test/resources/samples/report-v1.json"), folder.resolve("report.json"));
        String before = Files.readString(builtIn);
        Run run = Run.of("verify", "-e", "claim determinant; check I == I", "--n", "1", "--json", "--out", folder);
        assertThat(run.code()).isZero();
        assertThat(run.out()).doesNotContain("formal");
        assertThat(builtIn).hasContent(before);
        assertThat(ReportJson.scopeOf(folder.resolve("own/report.json"))).isEqualTo(ReportScope.OWN);
        assertThat(ReportJson.scopeOf(Path.of("src/test/resources/samples/report-v1-own.json")))
                .isEqualTo(ReportScope.OWN);
    }

    @Test
    void titlesAndNamesStayText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("it's <i>.claims"),
                "claim a_b \"<script>x</script> $\\input{y}$ [z](w) | `v`\"\nlet my_input_: scalar\ncheck my_input_ == 0");
        Run.of("verify", file, "--n", "1", "--out", folder.resolve("out"));
        assertThat(folder.resolve("out/index.html"))
                .content()
                .contains("&lt;script&gt;x&lt;/script&gt; $\\input{y}$ [z](w)", "\\mathit{my\\_input\\_}", "<svg")
                .doesNotContain("<script>x", "<i>.claims");
        assertThat(folder.resolve("out/README.md"))
                .content()
                .contains(
                        "\\<script\\>x\\</script\\> \\$\\\\input{y}\\$ \\[z\\](w) \\| \\`v\\`", "it'\\''s <i>.claims'");
        assertThat(folder.resolve("out/plots/verdicts.svg")).content().contains(">a_b<", "cell refuted");
    }

    @Test
    void aMistakeExitsBeforeAnyWork() throws IOException {
        Path file = Files.writeString(folder.resolve("a.claims"), "claim a\ncheck I == I\nclaim b\ncheck I + 1 == I\n");
        Run run = Run.of("verify", file, "--out", folder.resolve("out"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("a.claims: line 4, column 11");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Run.of("verify", "--n", "3").err()).contains("--max-n");
        assertThat(Run.of("verify", file, "--max-n", "3").err()).contains("--n 1..3");
    }
}
