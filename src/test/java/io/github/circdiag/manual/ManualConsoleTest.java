package io.github.circdiag.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each page's console blocks in a shell, in order. A command must print what the page shows, where a line "…"
 * stands for any lines. One that is shown with no output must succeed.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualConsoleTest {
    private static final String LAUNCHER = """
            #!/bin/sh
            exec "$JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED \\
                io.github.circdiag.cli.Main "$@"
            """;

    private static final List<String> LINKED = List.of("examples", "proofs");

    @TempDir
    Path folder;

    static Stream<ManualPage> pages() throws IOException {
        return ManualPage.all().filter(page -> !page.blocks("console").isEmpty());
    }

    @AfterEach
    void removeTheLinks() throws IOException {
        for (String name : LINKED) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aCommandPrintsWhatIsShown(ManualPage page) throws IOException, InterruptedException {
        assertThat(Files.writeString(folder.resolve("circdiag"), LAUNCHER)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        for (String example : String.join("", page.blocks("console")).split("(?m)^(?=\\$ )", -1)) {
            assertThat(example).startsWith("$ ");
            String[] parts = example.substring(2).split("(?<!\\\\)\n", 2);
            ProcessBuilder shell = new ProcessBuilder("sh", "-c", parts[0])
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            shell.environment()
                    .put(
                            "JAVA",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString());
            shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            shell.environment().put("LC_ALL", "C.UTF-8");
            shell.environment().remove("JAVA_TOOL_OPTIONS");
            Process process = shell.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.waitFor();
            if (parts[1].isBlank()) {
                assertThat(code).as("%s%n%s", parts[0], output).isZero();
            } else {
                assertThat(steady(output).matches(pattern(steady(parts[1]))))
                        .withFailMessage("%s%nprinted%n%s%nbut the page shows%n%s", parts[0], output, parts[1])
                        .isTrue();
            }
        }
    }

    private static String pattern(String shown) {
        return shown.lines()
                .map(line -> line.strip().equals("…") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n")
                .collect(Collectors.joining());
    }

    /** Hides what depends on the processor: errors at the level of rounding, and which factors a search ends at. */
    private static String steady(String text) {
        return text.strip()
                        .lines()
                        .map(line -> line.matches("(moduli|magnification) .*")
                                ? line.replaceAll("\\d[\\d.e+-]*", "#")
                                : line)
                        .map(line -> line.replaceAll("[\\d.]+e-(1\\d|[2-9]\\d)\\b", "tiny")
                                .stripTrailing())
                        .collect(Collectors.joining("\n"))
                + "\n";
    }
}
