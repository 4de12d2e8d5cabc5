package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * {@link Convolution} in double precision, in place on interleaved vectors. Kernel and signal are scaled by powers of
 * two, so that only the result can leave the range of doubles.
 *
 * <p>The error estimates are first-order bounds on any one entry. They take a transform of length n to have the
 * relative error ε = (8 + 2·log₂n)·2⁻⁵³ in the 2-norm.
 */
public final class DoubleCirculant {
    private static final String STAGE = "transforms";
    private static final int TRANSFORMS = 3;

    private final Progress progress;
    private final int size;
    private final DoubleFourier fourier;
    private final double[] eigenvalues;
    private final int exponent;
    private final boolean real;
    private final double epsilon;
    private final double largest;
    private final BitSet killed = new BitSet();

    /** Takes over the first column, whose entries must be finite. */
    public DoubleCirculant(double[] kernel) {
        this(kernel, 0, Progress.NONE);
    }

    /** The same, but also kills the eigenvalues up to {@code cutoff} times the largest, and reports each transform. */
    public DoubleCirculant(double[] kernel, double cutoff, Progress progress) {
        this.progress = progress;
        progress.update(STAGE, 0, TRANSFORMS);
        size = kernel.length / 2;
        fourier = new DoubleFourier(size);
        epsilon = Math.scalb(8 + 2 * Math.log(size) / Math.log(2), -53);
        real = isReal(kernel);
        exponent = normalize(kernel);
        fourier.forward(kernel);
        progress.update(STAGE, 1, TRANSFORMS);
        eigenvalues = kernel;
        largest = IntStream.range(0, size).mapToDouble(this::modulus).max().orElseThrow();
        for (int j = 0; j < size; j++) {
            if (modulus(j) <= Math.max(4 * epsilon, cutoff) * largest) {
                killed.set(j);
                // A real kernel kills frequencies in conjugate pairs, whatever rounding says.
                killed.set(real ? (size - j) % size : j);
            }
        }
    }

    /** Returns the frequencies j whose eigenvalue is cut off, or lost in rounding: |λⱼ| ≤ 4ε·max|λ|. */
    public BitSet killed() {
        return (BitSet) killed.clone();
    }

    /** Returns max|λ| / min|λ| over the frequencies that are not killed, or 1 if all are. */
    public double condition() {
        return kept().mapToDouble(j -> largest / modulus(j)).max().orElse(1);
    }

    /** Returns log₁₀ of the root mean square of 1/|λ|, which counts as 0 at a killed frequency. */
    public double log10Gain() {
        return Math.log10(kept().mapToDouble(j -> 1 / square(eigenvalues, j)).sum() / size) / 2
                - exponent * Log10.OF_TWO;
    }

    /** Replaces x by Cx. Returns the error estimate, or nothing if the result is beyond the range of doubles. */
    public OptionalDouble convolve(double[] x) {
        return filter(x, exponent, spectrum -> {
            double error = 3 * RealArrays.norm(spectrum) * RealArrays.norm(eigenvalues);
            for (int j = 0; j < size; j++) {
                Rotations.multiply(spectrum, j, eigenvalues, j);
            }
            return error;
        });
    }

    /** Replaces y by the solution of Cx = y without the killed frequencies. Returns as {@link #convolve} does. */
    public OptionalDouble deconvolve(double[] y) {
        return filter(y, -exponent, spectrum -> {
            double inverseNorm = Math.sqrt(
                    kept().mapToDouble(j -> 1 / square(eigenvalues, j)).sum());
            double signalError = 2 * RealArrays.norm(spectrum) * inverseNorm;
            double[] reciprocal = new double[2];
            for (int j = 0; j < size; j++) {
                double weight = killed.get(j) ? 0 : 1 / square(eigenvalues, j);
                reciprocal[0] = weight * eigenvalues[2 * j];
                reciprocal[1] = -weight * eigenvalues[2 * j + 1];
                Rotations.multiply(spectrum, j, reciprocal, 0);
            }
            double sensitivity = Math.sqrt(kept().mapToDouble(j -> square(spectrum, j) / square(eigenvalues, j))
                    .sum());
            return signalError + RealArrays.norm(eigenvalues) * sensitivity;
        });
    }

    /** The step changes the spectrum, and returns a bound on the sum of its errors, in units of ε. */
    private OptionalDouble filter(double[] x, int kernelExponent, ToDoubleFunction<double[]> step) {
        boolean realResult = real && isReal(x);
        int scale = normalize(x) + kernelExponent;
        fourier.forward(x);
        progress.update(STAGE, 2, TRANSFORMS);
        double scaledError = epsilon * step.applyAsDouble(x) / size;
        fourier.inverse(x);
        progress.update(STAGE, TRANSFORMS, TRANSFORMS);
        // Adding zero turns −0 into 0.
        Arrays.setAll(x, k -> realResult && k % 2 == 1 ? 0 : Math.scalb(x[k], scale) + 0.0);
        double error = Math.scalb(scaledError, scale);
        boolean underflow = error == 0 && scaledError != 0;
        return !underflow && Double.isFinite(error) && Arrays.stream(x).allMatch(Double::isFinite)
                ? OptionalDouble.of(error)
                : OptionalDouble.empty();
    }

    private IntStream kept() {
        return IntStream.range(0, size).filter(j -> !killed.get(j));
    }

    private double modulus(int j) {
        return Math.sqrt(square(eigenvalues, j));
    }

    private static double square(double[] parts, int j) {
        return parts[2 * j] * parts[2 * j] + parts[2 * j + 1] * parts[2 * j + 1];
    }

    private static boolean isReal(double[] parts) {
        return IntStream.range(0, parts.length / 2).allMatch(k -> parts[2 * k + 1] == 0);
    }

    /** Divides by the power of two that brings the largest part near 1, and returns its exponent. */
    private static int normalize(double[] parts) {
        int exponent = Math.getExponent(RealArrays.largest(parts));
        Arrays.setAll(parts, k -> Math.scalb(parts[k], -exponent));
        return exponent;
    }
}
