package io.github.circdiag.classic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;
import static io.github.circdiag.classic.VandermondeTest.integers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Progress;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseholderQrTest {
    @Test
    void aReflectorClearsAVector() {
        assertThat(Reflector.of(QI, integers(1, 2, 2), QI.of(3)).apply(integers(1, 2, 2)))
                .isEqualTo(integers(-3, 0, 0));
        assertThat(new Reflector<>(QI, integers(0, 0)).apply(integers(4, 5))).isEqualTo(integers(4, 5));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, true", "1, 1, false", "3, 3, true", "4, 4, false", "9, 4, true", "9, 4, false"})
    void solvesTheNormalEquationsAndAgreesWithTheTunedPath(int m, int n, boolean real) {
        SplittableRandom random = new SplittableRandom(m);
        Matrix<DoubleComplex> data = Matrix.of(
                DOUBLE, m, n + 1, (i, j) -> DOUBLE.of(random.nextDouble(-1, 1), real ? 0 : random.nextDouble(-1, 1)));
        Matrix<DoubleComplex> a = Matrix.of(DOUBLE, m, n, data::get);
        HouseholderQr<DoubleComplex> qr = new HouseholderQr<>(a, DOUBLE::sqrt);
        Matrix<DoubleComplex> gram = a.adjoint().times(a);

        assertThat(qr.r().adjoint().times(qr.r()).log10ErrorFrom(gram)).isLessThan(-14);
        assertThat(gram.times(Matrix.ofColumn(DOUBLE, qr.solve(data.column(n))))
                        .log10ErrorFrom(a.adjoint().times(Matrix.ofColumn(DOUBLE, data.column(n)))))
                .isLessThan(-13);
        assertThat(tuned(a, real).log10ErrorFrom(qr.r())).isLessThan(-14);
    }

    @Test
    void aZeroPivotOrColumnIsNoObstacle() {
        Matrix<DoubleComplex> a =
                Matrix.ofIntegers(DOUBLE, new long[] {0, 0, 3}, new long[] {2, 0, 0}, new long[] {0, 0, 4});
        Matrix<DoubleComplex> r = new HouseholderQr<>(a, DOUBLE::sqrt).r();

        assertThat(r.adjoint().times(r).log10ErrorFrom(a.adjoint().times(a))).isLessThan(-15);
        assertThat(tuned(a, true).log10ErrorFrom(r)).isLessThan(-15);
        assertThatThrownBy(() -> HouseholderQr.backSubstitute(r, a.column(0))).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void theSignAvoidsCancellation() {
        Matrix<DoubleComplex> a = Matrix.ofColumn(DOUBLE, List.of(DOUBLE.of(-1, 0), DOUBLE.of(1e-9, 0)));
        assertThat(new HouseholderQr<>(a, DOUBLE::sqrt)
                        .applyAdjoint(a.column(0))
                        .get(1)
                        .abs())
                .isLessThan(1e-24);
    }

    @Test
    void refusesAWideMatrix() {
        assertThatThrownBy(() -> new HouseholderQr<>(Matrix.ofIntegers(DOUBLE, new long[] {1, 2}), DOUBLE::sqrt))
                .hasMessageContaining("at least 2 rows");
    }

    private static Matrix<DoubleComplex> tuned(Matrix<DoubleComplex> a, boolean real) {
        return DoubleQr.triangle(
                Lists.tabulate(
                        a.columns(),
                        j -> a.column(j).stream().mapToDouble(DoubleComplex::re).toArray()),
                Lists.tabulate(
                        a.columns(),
                        j -> real
                                ? new double[0]
                                : a.column(j).stream()
                                        .mapToDouble(DoubleComplex::im)
                                        .toArray()),
                Progress.NONE);
    }
}
