package io.github.circdiag.classic;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static io.github.circdiag.classic.VandermondeTest.integers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.GaussianRational;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
    private final Fourier<GaussianRational> fourier =
            new Fourier<>(QI, (k, n) -> QI.power(GaussianRational.of(0, 1), 4 * k / n), 4);

    @Test
    void convolvesAndUndoesIt() {
        assertThat(Convolution.convolve(fourier, integers(2, 1, 0, 0), integers(1, 2, 3, 5)))
                .isEqualTo(integers(7, 5, 8, 13));
        assertThat(Convolution.deconvolve(fourier, integers(2, 1, 0, 0), integers(7, 5, 8, 13)))
                .isEqualTo(integers(1, 2, 3, 5));
    }

    @Test
    void aKilledFrequencyMustBeLeftOut() {
        List<GaussianRational> blur = integers(1, 1, 0, 0);
        List<GaussianRational> y = integers(4, 4, 0, 0);
        assertThatThrownBy(() -> Convolution.deconvolve(fourier, blur, y)).isInstanceOf(ArithmeticException.class);
        assertThat(Convolution.divide(fourier, fourier.forward(blur), y, BitSet.valueOf(new long[] {0b100})))
                .isEqualTo(integers(3, 1, -1, 1));
    }
}
