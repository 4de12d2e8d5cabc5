package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.FactorFiles;
import io.github.circdiag.Factorizer;
import io.github.circdiag.MatrixFiles;
import io.github.circdiag.io.NamedArrays;
import io.github.circdiag.model.Factorization;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseCommandTest {
    private static final String MEASURED = "examples/measured-splitter.csv";

    @Test
    void aMeasuredMatrixIsRefusedWithItsDistance() {
        Run run = Run.of("factor", MEASURED, "--method", "phase");
        assertThat(run.code()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).containsPattern("not unitary.* is 0\\.0\\d+").contains("--nearest-unitary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"masks.json", "masks.npz", "masks.mat"})
    void theFileSaysWhichMatrixWasFactored(String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        Run run = Run.of("factor", MEASURED, "--method", "phase", "--nearest-unitary", "-o", file.toString());
        assertThat(run.out()).contains("the nearest unitary matrix", "moved");
        Factorization read = FactorFiles.read(file);
        assertThat(read.nearestUnitary().orElseThrow().residual()).isLessThan(new BigDecimal("1e-13"));
        assertThat(read.residual()).isGreaterThan(new BigDecimal("1e-3"));
        assertThat(Factorizer.check(read, MatrixFiles.read(Path.of(MEASURED)).matrix())
                        .met())
                .isTrue();
        if (name.endsWith("json")) {
            assertThat(Files.readString(file).split("\"phases\"", -1))
                    .hasSize(read.factors().size() + 1);
        } else {
            int rows = NamedArrays.read(file, arrays -> arrays.matrix("phases").rows());
            assertThat(rows).isEqualTo(read.factors().size());
        }
    }
}
