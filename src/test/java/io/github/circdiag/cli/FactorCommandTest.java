package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.FactorFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorCommandTest {
    private static final String MATRIX = "examples/gain.csv";
    private static final Path SAMPLES = Path.of("src/test/resources/samples");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"json", "npz", "mat"})
    void theWrittenFactorsPassTheCheckOnlyWithTheirMatrix(String extension) throws IOException {
        Path out = folder.resolve("factors." + extension);
        assertThat(Run.of("factor", MATRIX, "-o", out).out())
                .contains("7 factors", "residual", "moduli", "magnification");
        assertThat(Run.of("check", out, "--matrix", MATRIX).code()).isZero();
        Path other = Files.writeString(
                folder.resolve("other.csv"), Files.readString(Path.of(MATRIX)).replace("5", "5.000000001"));
        assertThat(Run.of("check", out, "--matrix", other).code()).isEqualTo(1);
        assertThat(Run.of("check", out, "--matrix", "examples/points.csv").code())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "npz", "mat"})
    void filesOfVersionOneOpen(String extension) {
        Path sample = SAMPLES.resolve("factors-v1." + extension);
        assertThat(FactorFiles.read(sample).factors()).hasSize(7);
        assertThat(Run.of("check", sample, "--matrix", MATRIX).code()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "'\"version\": 1', '\"version\": 2', version",
        "'\"n\": 4', '\"n\": 5', n is 5",
        "\"circulant\", \"toeplitz\", toeplitz",
        "'\"residual\"', '\"rest\"', residual"
    })
    void aDamagedFileIsRefused(String from, String to, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.json"),
                Files.readString(SAMPLES.resolve("factors-v1.json")).replace(from, to));
        Run run = Run.of("check", file, "--matrix", MATRIX);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void anOverstatedAccuracyFailsTheCheck() throws IOException {
        Path out = folder.resolve("factors.json");
        Run.of("factor", MATRIX, "--digits", 40, "-o", out);
        assertThat(Run.of("check", out, "--matrix", MATRIX).code()).isZero();
        Files.writeString(out, Files.readString(out).replaceFirst("\"residual\": [^,]*", "\"residual\": 1e-70"));
        assertThat(Run.of("check", out, "--matrix", MATRIX).code()).isEqualTo(1);
    }

    @Test
    void aToleranceOutOfReachExitsThreeAndKeepsTheOldFile() throws IOException {
        Path out = Files.writeString(folder.resolve("factors.json"), "old");
        Run run = Run.of("factor", MATRIX, "--tolerance", "1e-25", "-o", out);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("the best had", "--digits");
        assertThat(out).hasContent("old");
    }

    @Test
    void jsonHoldsTheFactorsUnlessTheyGoToAFile() {
        assertThat(Run.of("factor", MATRIX, "--json").out())
                .startsWith("{\"format\":\"circdiag-factors\",\"version\":1")
                .contains("\"count\":7", "\"factors\":[");
        assertThat(Run.of("factor", MATRIX, "--json", "-o", folder.resolve("f.json"))
                        .out())
                .doesNotContain("\"factors\":");
    }

    @Test
    void aFileNameStaysTextInThePlot() throws IOException {
        Path matrix = Files.copy(Path.of(MATRIX), folder.resolve("a&b.csv"));
        Run.of("factor", matrix, "--plot", folder.resolve("plot.svg"));
        assertThat(folder.resolve("plot.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("a&amp;b.csv", "Phases")
                .doesNotContain("a&b");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path matrix = Files.writeString(folder.resolve("a.json"), "1,2\n3,4\n");
        assertThat(Run.of("factor", matrix, "-o", matrix).err()).contains("it is the input");
        assertThat(Run.of("fit", matrix, "-o", matrix).err()).contains("it is the input");
        assertThat(Run.of("convolve", "examples/blur.txt", matrix, "-o", matrix).err())
                .contains("it is the input");
        assertThat(matrix).hasContent("1,2\n3,4\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--digits 0, digits",
        "--tolerance NaN, tolerance",
        "--digits 20 --tolerance 1e-3, not both",
        "--digits 20 -o f.npz, only doubles",
        "-o f.xlsx, .json",
        "--nearest-unitary, phase"
    })
    void badOptionsAreNamed(String options, String cause) {
        Run run = Run.of((Object[]) ("factor " + MATRIX + " " + options).split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
