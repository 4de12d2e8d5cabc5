package io.github.circdiag.classic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 17, 32})
    void agreesWithTheMatrixAndInvertsIt(int n) {
        ApfloatField field = new ApfloatField(40);
        List<Apcomplex> x = Lists.tabulate(n, k -> field.of(k * k % 7 - 2.5, 1 + k));
        Matrix<Apcomplex> wanted = Matrix.of(field, n, n, (j, k) -> field.rootOfUnity(-(long) j * k, n))
                .times(Matrix.ofColumn(field, x));
        Fourier<Apcomplex> fourier = new Fourier<>(field, n);

        assertThat(Matrix.ofColumn(field, fourier.forward(x)).log10ErrorFrom(wanted))
                .isLessThan(-36);
        assertThat(Matrix.ofColumn(field, fourier.inverse(wanted.entries())).log10ErrorFrom(Matrix.ofColumn(field, x)))
                .isLessThan(-36);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 30, 49, 223, 1024})
    void theDoublePlanAgreesWithTheGeneralOne(int n) {
        double[] x = new SplittableRandom(n).doubles(2L * n, -1, 1).toArray();
        double[] wanted = new Fourier<>(DOUBLE, n)
                .forward(Lists.tabulate(n, k -> DOUBLE.of(x[2 * k], x[2 * k + 1]))).stream()
                        .flatMapToDouble(z -> Arrays.stream(new double[] {z.re(), z.im()}))
                        .toArray();
        double[] found = x.clone();
        DoubleFourier fourier = new DoubleFourier(n);

        fourier.forward(found);
        assertThat(found).containsExactly(wanted, within(1e-12));
        fourier.inverse(found);
        assertThat(found).containsExactly(x, within(1e-14));
    }

    @Test
    void aLongTransformStartsNoThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        for (int n : new int[] {1 << 16, 10_007}) {
            new DoubleFourier(n).inverse(new double[2 * n]);
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> !thread.isDaemon())
                .isSubsetOf(before);
    }

    @Test
    void refusesWrongLengths() {
        List<DoubleComplex> one = List.of(DOUBLE.one());
        assertThatThrownBy(() -> new Fourier<>(DOUBLE, 0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> new DoubleFourier(0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> new Radix2Fft<>(DOUBLE, DOUBLE::rootOfUnity, 6))
                .hasMessageContaining("power of two");
        assertThatThrownBy(() -> new Radix2Fft<>(DOUBLE, DOUBLE::rootOfUnity, 2).forward(one))
                .hasMessageContaining("length 2");
        assertThatThrownBy(() -> new Fourier<>(DOUBLE, 3).forward(one)).hasMessageContaining("length 3");
        assertThatThrownBy(() -> new DoubleFourier(3).forward(new double[3])).hasMessageContaining("needs 6 doubles");
    }
}
