package io.github.circdiag;

import static io.github.circdiag.FitterTest.decimals;
import static io.github.circdiag.FitterTest.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.Signal;
import io.github.circdiag.model.SingularException;
import org.junit.jupiter.api.Test;

class ConvolverTest {
    private final Convolver convolver = new Convolver();

    @Test
    void padsAShortKernelAsInTheManual() {
        ComplexVector kernel = ComplexVector.ofReal(2, 1);
        Signal blurred = new Convolver().convolve(kernel, ComplexVector.ofReal(1, 2, 3));
        Deconvolution sharp = new Convolver().deconvolve(kernel, blurred.values());

        assertThat(blurred.values().toInterleaved())
                .containsExactly(
                        new double[] {5, 0, 5, 0, 8, 0}, within(blurred.error().orElseThrow()));
        assertThat(sharp.signal().values().toInterleaved())
                .containsExactly(new double[] {1, 0, 2, 0, 3, 0}, within(1e-14));
    }

    @Test
    void leavesDoublesWhenTheyAreOutOfRange() {
        assertThat(texts(convolver
                        .convolve(decimals("1e300"), decimals("2e300", "0"))
                        .values()))
                .containsExactly("2e+600", "0");
        assertThat(texts(convolver.convolve(decimals("1e-400"), decimals("3")).values()))
                .containsExactly("3e-400");
        Signal x = convolver.deconvolve(decimals("2e400"), decimals("1", "4")).signal();
        assertThat(texts(x.values())).containsExactly("5e-401", "2e-400");
        assertThat(x.error()).isEmpty();
    }

    @Test
    void digitsTellASmallEigenvalueFromZero() {
        ComplexVector nearly = decimals("1", "0." + "9".repeat(80));
        ComplexVector y = decimals("1", "-1");
        assertThatThrownBy(() -> convolver.deconvolve(nearly, y))
                .isInstanceOf(SingularException.class)
                .hasMessageContainingAll("to double precision", "1 of the 2 frequencies (counted from 0): 1");

        Deconvolution solution = convolver.withDigits(10).deconvolve(nearly, y);
        assertThat(texts(solution.signal().values())).containsExactly("1e+80", "-1e+80");
        assertThat(solution.condition()).isEqualTo("2E+80");
        assertThatThrownBy(() ->
                        convolver.withDigits(10).deconvolve(decimals("0.1", "0.1", "0.1"), decimals("1", "2", "3")))
                .hasMessageContaining("singular. It kills 2 of the 3 frequencies (counted from 0): 1, 2");
    }

    @Test
    void aLongListOfFrequenciesIsCutShort() {
        assertThatThrownBy(() -> convolver.deconvolve(decimals("0"), ComplexVector.ofReal(new double[100])))
                .hasMessageContaining("14, 15, and 84 more");
    }

    @Test
    void refusesWrongSizes() {
        ComplexVector one = decimals("1");
        ComplexVector many = ComplexVector.ofReal(new double[200_001]);
        assertThatThrownBy(() -> convolver.convolve(decimals(), one)).hasMessage("the kernel is empty");
        assertThatThrownBy(() -> convolver.convolve(many, one)).hasMessageContaining("give the kernel first");
        assertThatThrownBy(() -> convolver.withDigits(100).convolve(one, many))
                .hasMessageContaining("100 digits is 100000");
        assertThatThrownBy(() -> convolver.convolve(decimals("1e400"), many)).hasMessageContaining("rescale");
    }
}
