package io.github.circdiag.accurate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.Convolver;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A smooth signal, blurred by a Gaussian and then rounded. */
class InheritedErrorTest {
    private static final int N = 64;
    private static final ComplexVector KERNEL =
            ComplexVector.ofParts(N, k -> Math.exp(-Math.pow(Math.min(k, N - k), 2) / 8), k -> 0);
    private static final ComplexVector SHARP =
            ComplexVector.ofParts(N, k -> Math.exp(Math.sin(2 * Math.PI * k / N)), k -> 0);
    private static final ComplexVector BLURRED =
            new Convolver().convolve(KERNEL, SHARP).values();

    private static ComplexVector rounded(UnaryOperator<BigDecimal> rounding) {
        return ComplexVector.of(Lists.tabulate(
                N, k -> Complex.of(rounding.apply(BLURRED.get(k).re()), BigDecimal.ZERO)));
    }

    private static double error(Deconvolution found) {
        return IntStream.range(0, N)
                .mapToDouble(k -> Math.abs(found.signal().values().real(k) - SHARP.real(k)))
                .max()
                .orElseThrow();
    }

    static Stream<ComplexVector> saved() {
        return Stream.of(
                rounded(value -> value.setScale(6, RoundingMode.HALF_EVEN)),
                rounded(value -> value.setScale(6, RoundingMode.HALF_EVEN)).rounded(),
                rounded(value -> new BigDecimal(
                                value.setScale(6, RoundingMode.HALF_EVEN).doubleValue())
                        .round(new MathContext(19))),
                rounded(value -> value.round(new MathContext(9))),
                ComplexVector.ofParts(N, k -> (float) BLURRED.real(k), k -> 0));
    }

    @ParameterizedTest
    @MethodSource("saved")
    void theEstimateIsNearTheTrueErrorAndACutoffRemovesIt(ComplexVector signal) {
        for (Convolver convolver : List.of(new Convolver(), new Convolver().withDigits(20))) {
            Deconvolution plain = convolver.deconvolve(KERNEL, signal);
            assertThat(plain.dataError().doubleValue() / error(plain)).isBetween(0.7, 30.0);
            Deconvolution cut = convolver
                    .withCutoff(InheritedError.cutoff(signal).doubleValue())
                    .deconvolve(KERNEL, signal);
            assertThat(error(cut)).isLessThan(error(plain) / 100).isLessThan(0.01);
        }
    }

    @Test
    void bothPrecisionsCutOffTheSameFrequencies() {
        Convolver convolver = new Convolver().withCutoff(1e-3);
        // The eigenvalue at j is exp(-2(2 pi j / 64)^2) times the largest, which passes 1e-3 after j = 18.
        assertThat(convolver.deconvolve(KERNEL, BLURRED).killed())
                .isEqualTo(convolver.withDigits(9).deconvolve(KERNEL, BLURRED).killed())
                .isEqualTo(IntStream.rangeClosed(19, 45).boxed().toList());
        assertThatThrownBy(() -> convolver.withCutoff(1)).isInstanceOf(InvalidInputException.class);
    }
}
