package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CholeskyTest {
    @Test
    void solvesAndCanBeFilledAgain() {
        try (Cholesky matrix = new Cholesky(2)) {
            matrix.setColumn(0, new double[] {1, 2});
            matrix.setColumn(1, new double[] {2, 1});
            assertThat(matrix.factor()).isFalse();
            matrix.setColumn(0, new double[] {4, 2});
            matrix.setColumn(1, new double[] {Double.NaN, 3});
            assertThat(matrix.factor()).isTrue();
            assertThat(matrix.solve(new double[] {8, 8})).containsExactly(new double[] {1, 2}, within(1e-14));
            assertThatThrownBy(() -> matrix.solve(new double[3])).hasMessageContaining("size 2");
        }
    }

    @Test
    void factorsAGramMatrixThatRoundsToASingularOne() {
        try (Cholesky matrix = new Cholesky(2)) {
            matrix.factorGram(1, j -> new double[] {1}, new double[] {1e-20, 1e-20});
            assertThat(matrix.solve(new double[] {1e-20, -1e-20})).containsExactly(new double[] {1, -1}, within(1e-5));
        }
    }
}
