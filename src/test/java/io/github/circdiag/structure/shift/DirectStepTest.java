package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.DOUBLE;
import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;

class DirectStepTest {
    @Test
    void writesTheEquations() {
        Band<GaussianRational> band = new Band<>(EXACT, List.of(exact(1, 5, 9), exact(4, 8, 3), exact(7, 2, 6)));
        assertThat(DirectStep.equations(band, EXACT.of(2)).entries()).isEqualTo(exact(4, -8, 7, 2, 20, -16, -6, 6, 36));
        assertThat(new DirectStep<>(EXACT.of(2), exact(1, 4)).root(EXACT))
                .containsExactly(EXACT.of(-2), GaussianRational.of(-1, 0, 8));
    }

    @Test
    void eachSolutionLowersTheDegree() {
        for (int degree = 1; degree < 4; degree++) {
            Band<DoubleComplex> band = Band.of(Examples.gaussian(DOUBLE, 4, degree), degree);
            assertThat(DirectStep.all(DOUBLE, band))
                    .hasSize(4 * degree)
                    .doesNotHaveDuplicates()
                    .allSatisfy(step -> {
                        Matrix<DoubleComplex> quotient = step.quotient(band);
                        assertThat(DOUBLE.subtract(step.d().get(0), DOUBLE.one())
                                        .abs())
                                .isLessThan(1e-15);
                        assertThat(Band.of(quotient, band.degree() - 1)
                                        .toMatrix()
                                        .log10ErrorFrom(quotient))
                                .isLessThan(-10);
                    });
        }
    }

    @Test
    void factorsAGenericMatrixWithTheLargestAlphaFirst() {
        for (int n = 1; n <= 5; n++) {
            Matrix<DoubleComplex> a = Examples.gaussian(DOUBLE, n, n);
            AlternatingProduct<DoubleComplex> product = DirectStep.factor(DOUBLE, Band.of(a));
            assertThat(product.factors()).hasSize(2 * n - 1);
            assertThat(product.toMatrix().log10ErrorFrom(a)).isLessThan(-9);
            assertThat(Lists.map(product.alphas(), alpha -> -alpha.abs())).isSorted();
        }
    }

    @Test
    void aSingularMatrixIsUndecided() {
        Band<DoubleComplex> singular = Band.of(Matrix.ofIntegers(DOUBLE, new long[] {1, 2}, new long[] {3, 6}));
        assertThatThrownBy(() -> DirectStep.factor(DOUBLE, singular))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContaining("no invertible linear factor");
    }
}
