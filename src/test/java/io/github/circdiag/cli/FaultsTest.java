package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.io.files.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults of the process as a whole. */
class FaultsTest {
    @TempDir
    Path folder;

    private Path matrix() throws IOException {
        return Files.writeString(folder.resolve("a.csv"), "2.5,7,1,8\n3,1,4,1\n5,9,2,6\n1,6,1,9\n");
    }

    @Test
    void aClosedPipeIsNoSuccess() throws Exception {
        Process process = Child.circdiag(List.of(), "interpolate", "-").start();
        process.getInputStream().close();
        try (OutputStream in = process.getOutputStream()) {
            in.write("0,1\n1,3\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(process.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("cannot write to stdout")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void aSmallHeapGivesOneLineAndKeepsTheOldResult() throws Exception {
        Path signal = Files.writeString(folder.resolve("signal.csv"), "1\n".repeat(1_500_000));
        Path result = Files.writeString(folder.resolve("result.csv"), "old");
        Run run = Child.run(Child.circdiag(List.of("-Xmx16m"), "convolve", signal, signal, "-o", result));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).containsPattern("memory|heap").hasLineCount(1);
        assertThat(result).hasContent("old");
    }

    @Test
    void aClaimThatRunsOutOfMemoryIsNoRefutation() throws Exception {
        String claim = "let A, B: matrix; check A*B*A == A*(B*A)";
        Run run = Child.run(Child.circdiag(List.of("-Xmx20m"), "verify", "-e", claim, "--n", "2,400", "--out", folder));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).contains("proved", "it ran out of memory");
        assertThat(run.err()).contains("a larger heap").hasLineCount(1);
        assertThat(folder.resolve("report.json")).exists();
    }

    @Test
    void aMissingNativeLibraryIsNamed() throws Exception {
        Run run = Child.run(Child.circdiag(List.of("-Dorg.bytedeco.javacpp.findLibraries=false"), "factor", matrix()));
        assertThat(run.code()).isEqualTo(70);
        assertThat(run.err()).contains("OpenBLAS library could not be loaded").hasLineCount(1);
    }

    @Test
    void aGermanLocaleAndAnAsciiTerminalChangeNothing() throws Exception {
        ProcessBuilder german = Child.circdiag(List.of("-Duser.language=de", "-Duser.country=DE"), "factor", matrix());
        german.environment().put("LC_ALL", "C");
        assertThat(Child.run(german)).isEqualTo(Run.of("factor", matrix()));
    }

    @Test
    void underTheLauncherNoHasItsOwnCode() throws Exception {
        List<String> parent =
                List.of("-Dcircdiag.launcher=" + ProcessHandle.current().pid());
        assertThat(Child.run(Child.circdiag(parent, "fit", "examples/dependent.csv"))
                        .code())
                .isEqualTo(101);
    }

    @Test
    void javaEndsOnceTheLauncherIsGone() throws Exception {
        // It would wait for stdin, and no process has this id.
        assertThat(Child.run(Child.circdiag(List.of("-Dcircdiag.launcher=" + Integer.MAX_VALUE), "fit", "-"))
                        .code())
                .isEqualTo(143);
    }

    @Test
    void aMessageShowsWhatTheTerminalCan() {
        Map.of(
                        StandardCharsets.UTF_8,
                        "'\u20ac\u00e4<U+001B>'",
                        StandardCharsets.ISO_8859_1,
                        "'<U+20AC>\u00e4<U+001B>'")
                .forEach((encoding, shown) -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    StandardStream.spelling(bytes, encoding).println(Messages.quote("\u20ac\u00e4\u001b"));
                    assertThat(bytes.toString(encoding).strip()).isEqualTo(shown);
                });
    }

    @Test
    void everyCommandOfTheRehearsalSucceeds() throws IOException {
        StringWriter log = new StringWriter();
        assertThat(Rehearsal.run(folder, new PrintWriter(log))).as("%s", log).containsOnly(0);
    }
}
