package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.FactorFiles;
import io.github.circdiag.model.Factorization;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetCommandTest {
    private static final String MATRIX = "examples/gain.csv";
    private static final String MODES = "examples/two-modes.csv";

    @TempDir
    Path folder;

    @Test
    void tooFewFactorsAreAnApproximationUnlessAToleranceIsGiven() {
        Path out = folder.resolve("factors.json");
        assertThat(Run.of("factor", MATRIX, "--factors", "n-1", "--tolerance", "1e-9", "-o", out)
                        .code())
                .isEqualTo(3);
        assertThat(out).doesNotExist();
        Run run = Run.of("factor", MATRIX, "--factors", "n-1", "-o", out);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("3 factors", "approximation");
        assertThat(FactorFiles.read(out).budget()).contains(new Factorization.Budget(3, true));
        assertThat(Run.of("check", out, "--matrix", MATRIX).code()).isZero();
    }

    @Test
    void aRangePrintsAndDrawsTheCurve() {
        Path plot = folder.resolve("curve.svg");
        Run run = Run.of("factor", MATRIX, "--factors", "n..min,2n", "--plot", plot);
        assertThat(run.out().lines().map(line -> line.strip().split(" ", -1)[0]))
                .containsExactly("factors", "4", "5", "8", "The");
        assertThat(run.out()).contains("first met with 5 factors");
        assertThat(plot).content(StandardCharsets.UTF_8).contains("Residual against the number of factors");
        assertThat(Run.of("factor", MATRIX, "--factors", "1..2", "--json").out())
                .contains("\"curve\":[{", "\"budget\":2");
        assertThat(Run.of("factor", MATRIX, "--factors", "1..2", "--tolerance", "1e-3")
                        .code())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "npz", "mat"})
    void aBlockWithALossIsWrittenAndChecked(String extension) throws IOException {
        Path out = folder.resolve("masks." + extension);
        assertThat(Run.of("factor", MODES, "--method", "phase", "--embed", "--common-loss", "--factors", 6, "-o", out)
                        .out())
                .contains("8 x 2 matrix: 6 factors of size 8", "fidelity       1 ", "common loss    0.8 ");
        for (Path file : List.of(out, Path.of("src/test/resources/samples/factors-v1-block." + extension))) {
            Factorization read = FactorFiles.read(file);
            assertThat(read.block()).contains(new Factorization.Block(8, 2));
            assertThat(read.budget()).contains(new Factorization.Budget(6, false));
            assertThat(read.commonLoss().orElseThrow().doubleValue()).isCloseTo(0.8, within(1e-12));
            assertThat(Run.of("check", file, "--matrix", MODES).out()).contains("VERIFIED", "8 x 2 block");
        }
        Path other = Files.writeString(
                folder.resolve("other.csv"), Files.readString(Path.of(MODES)).replaceFirst("0\\.4", "0.40001"));
        assertThat(Run.of("check", out, "--matrix", other).code()).isEqualTo(1);
        assertThat(Run.of("check", out, "--matrix", MATRIX).err()).contains("a block of 8 x 2");
    }

    @ParameterizedTest
    @CsvSource({
        "'\"rows\": 8', '\"rows\": 7', longer side",
        "'\"rows\"', '\"rest\"', missing",
        "'\"columns\": 2', '\"columns\": 2.5', integer"
    })
    void aDamagedBlockIsRefused(String from, String to, String cause) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/samples/factors-v1-block.json"));
        Run run = Run.of(
                "check", Files.writeString(folder.resolve("bad.json"), text.replace(from, to)), "--matrix", MODES);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void wideModuliSuggestABudget() throws IOException {
        Path graded = Files.writeString(
                folder.resolve("graded.csv"), "1,200,3,0.01\n5,-0.02,70,8\n900,1,-2,0.3\n0.04,5,6,-700\n");
        assertThat(Run.of("factor", graded).out()).contains("try --factors 7");
        assertThat(Run.of("factor", MATRIX).out()).doesNotContain("--factors");
    }

    @ParameterizedTest
    @CsvSource({
        MODES + ", --embed",
        MATRIX + " --common-loss, phase",
        MATRIX + " --factors 0, from 1 to",
        MATRIX + " --factors 5..3, empty",
        MATRIX + " --factors 3.., cannot read",
        MATRIX + " --factors 1.5n, cannot read",
        MATRIX + " --factors 3..5 -o f.json, one number"
    })
    void badOptionsAreNamed(String arguments, String cause) {
        Run run = Run.of((Object[]) ("factor " + arguments).split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
