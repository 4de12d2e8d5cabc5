package io.github.circdiag.classic;

import static io.github.circdiag.classic.LeanBluesteinTest.distance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Progress;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleCirculantTest {
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, 0, 0", "7, 1000, -1000", "12, -1000, 0", "30, 0, 990", "223, -500, -500"})
    void staysWithinItsErrorEstimateAtAnyScale(int n, int kernelScale, int signalScale) {
        SplittableRandom random = new SplittableRandom(n);
        double[] v = random.ints(2L * n, -99, 99).asDoubleStream().toArray();
        double[] x = random.ints(2L * n, -99, 99).asDoubleStream().toArray();
        double[] y = new double[2 * n];
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < n; k++) {
                int i = 2 * ((j + k) % n);
                y[i] += v[2 * j] * x[2 * k] - v[2 * j + 1] * x[2 * k + 1];
                y[i + 1] += v[2 * j] * x[2 * k + 1] + v[2 * j + 1] * x[2 * k];
            }
        }
        DoubleCirculant circulant = new DoubleCirculant(scaled(v, kernelScale));
        double[] forward = scaled(x, signalScale);
        double[] backward = scaled(y, kernelScale + signalScale);

        assertThat(circulant.convolve(forward).orElseThrow())
                .isBetween(distance(forward, backward), Math.scalb(1e-7, kernelScale + signalScale));
        assertThat(circulant.deconvolve(backward).orElseThrow())
                .isBetween(distance(backward, scaled(x, signalScale)), Math.scalb(1e-9, signalScale));
    }

    @Test
    void theEstimatesFollowTheirFormulas() {
        // The eigenvalues are 4 and 2, the signal's spectrum is (3, 1), and ε = 10·2⁻⁵³.
        DoubleCirculant circulant = new DoubleCirculant(real(3, 1));
        double unit = Math.scalb(10.0, -53) / 2;
        assertThat(circulant.convolve(real(2, 1)).orElseThrow() / unit).isCloseTo(3 * Math.sqrt(10 * 20), within(1e-9));
        assertThat(circulant.deconvolve(real(2, 1)).orElseThrow() / unit)
                .isCloseTo(2 * Math.sqrt(10 * 5 / 16.0) + Math.sqrt(20 * (9 / 256.0 + 1 / 16.0)), within(1e-9));
        assertThat(circulant.condition()).isEqualTo(2);
    }

    @Test
    void leavesOutTheKilledFrequencies() {
        DoubleCirculant blur = new DoubleCirculant(real(1, 1, 1, 0, 0, 0));
        double[] y = real(6, 6, 6, 0, 0, 0);

        assertThat(blur.killed().stream()).containsExactly(2, 4);
        assertThat(blur.condition()).isCloseTo(3, within(1e-14));
        assertThat(blur.deconvolve(y).orElseThrow()).isLessThan(1e-13);
        assertThat(y).containsExactly(real(4, 1, 1, -2, 1, 1), within(1e-14));
    }

    @Test
    void killsOnlyWhatRoundingHides() {
        assertThat(new DoubleCirculant(real(1, 1 - 0x1p-47)).killed().stream()).containsExactly(1);
        assertThat(new DoubleCirculant(real(1, 1 - 0x1p-46)).killed().stream()).isEmpty();
        assertThat(new DoubleCirculant(new double[] {1, 0, 0, 1, 0, 0, 0, 0}).killed().stream())
                .containsExactly(3);
        DoubleCirculant zero = new DoubleCirculant(real(0, 0));
        assertThat(zero.killed().stream()).containsExactly(0, 1);
        assertThat(zero.condition()).isEqualTo(1);
        assertThat(zero.convolve(real(1, 2))).hasValue(0);
    }

    @Test
    void aCutOffKillsSmallEigenvaluesAndLowersTheGain() {
        // The eigenvalues are 40 and 20.
        assertThat(new DoubleCirculant(real(30, 10), 0.49, Progress.NONE).log10Gain())
                .isCloseTo(Math.log10(Math.sqrt((1 / 1600.0 + 1 / 400.0) / 2)), within(1e-12));
        DoubleCirculant cut = new DoubleCirculant(real(30, 10), 0.5, Progress.NONE);
        assertThat(cut.killed().stream()).containsExactly(1);
        assertThat(cut.log10Gain()).isCloseTo(Math.log10(Math.sqrt(1 / 1600.0 / 2)), within(1e-12));
    }

    @Test
    void onlyRealDataGivesAnExactlyRealResult() {
        double[] x = real(0.1, 0.7, 0.3, 0.9, 0.2, 0.4, 0.6);
        DoubleCirculant circulant = new DoubleCirculant(x.clone());
        assertThat(circulant.deconvolve(x)).isPresent();
        assertThat(IntStream.range(0, 7).mapToObj(k -> x[2 * k + 1])).containsOnly(0.0);

        double[] complex = {0, 0, 0, 1};
        assertThat(new DoubleCirculant(real(2, 0)).convolve(complex)).isPresent();
        assertThat(complex).containsExactly(0, 0, 0, 2);
    }

    @Test
    void saysWhenTheResultIsOutOfRange() {
        assertThat(new DoubleCirculant(real(1e300)).convolve(real(1e10))).isEmpty();
        assertThat(new DoubleCirculant(real(1e300)).deconvolve(real(1e-300))).isEmpty();
    }

    private static double[] real(double... values) {
        return ComplexVector.ofReal(values).toInterleaved();
    }

    private static double[] scaled(double[] parts, int exponent) {
        return Arrays.stream(parts).map(part -> Math.scalb(part, exponent)).toArray();
    }
}
