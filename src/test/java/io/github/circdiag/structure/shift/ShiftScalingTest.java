package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.DOUBLE;
import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.structure.Examples;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftScalingTest {
    @Test
    void aRootGivesAnExactFactorization() {
        List<GaussianRational> a = exact(1, 2, 3);
        List<GaussianRational> b = exact(4, 3, 4);
        Matrix<GaussianRational> wanted = PdSum.bidiagonal(EXACT, a, b).toMatrix();
        assertThat(ShiftScaling.alphaPower(EXACT, a, b)).isEqualTo(EXACT.of(8));
        assertThat(ShiftScaling.of(EXACT, a, b, EXACT.of(2)).toMatrix(EXACT).equalTo(wanted))
                .isTrue();
        assertThat(ShiftScaling.of(EXACT, a, b, EXACT.of(-2)).toMatrix(EXACT).equalTo(wanted))
                .isFalse();
    }

    @Test
    void everyRootGivesOne() {
        for (int n = 1; n <= 5; n++) {
            List<DoubleComplex> a = Examples.gaussian(DOUBLE, n, 1).row(0);
            List<DoubleComplex> b = Examples.gaussian(DOUBLE, n, 2).row(0);
            List<ShiftScaling<DoubleComplex>> all = ShiftScaling.all(DOUBLE, a, b);
            assertThat(all).hasSize(n).doesNotHaveDuplicates().startsWith(ShiftScaling.principal(DOUBLE, a, b));
            assertThat(all)
                    .allMatch(each -> each.toMatrix(DOUBLE)
                                    .log10ErrorFrom(
                                            PdSum.bidiagonal(DOUBLE, a, b).toMatrix())
                            < -13);
        }
    }

    @Test
    void refusesZerosAndUnequalLengths() {
        assertThatThrownBy(() -> ShiftScaling.alphaPower(EXACT, exact(1, 1), exact(1, 0)))
                .isInstanceOf(SingularException.class)
                .hasMessageContaining("row 2");
        assertThatThrownBy(() -> ShiftScaling.of(EXACT, exact(0, 1), exact(1, 1), EXACT.one()))
                .hasMessageContaining("row 1");
        assertThatThrownBy(() -> ShiftScaling.alphaPower(EXACT, exact(1), exact(1, 1)))
                .hasMessageContaining("1 and 2");
        assertThatThrownBy(() -> ShiftScaling.alphaPower(EXACT, exact(), exact()))
                .hasMessageContaining("0 and 0");
    }
}
