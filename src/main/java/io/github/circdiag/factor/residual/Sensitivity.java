package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.classic.DoubleFourier;
import io.github.circdiag.model.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * How much a product of factors magnifies errors, estimated by sending a few random vectors through it.
 *
 * @param log10Error log₁₀ of the root mean square Frobenius norm of the change in the product, per unit of
 *     independent relative error in every value
 * @param log10Growth log₁₀ of the largest ‖left part‖·‖right part‖ over the ways to cut the product in two
 * @param log10Sides for each factor, log₁₀ of ‖all to its left‖·‖all to its right‖, in the Frobenius norm
 */
record Sensitivity(double log10Error, double log10Growth, List<Double> log10Sides) {
    private static final int PROBES = 4;

    /** Looks only at the product's first {@code columns} columns. With {@code transforms}, full circulants are applied by the FFT, whose rounding can only raise the figures. */
    static Sensitivity of(List<Factor> factors, List<DoubleDoubleVector> values, int columns, boolean transforms) {
        int n = values.get(0).size();
        int count = factors.size();
        Optional<DoubleFourier> fourier = transforms ? Optional.of(new DoubleFourier(n)) : Optional.empty();
        SplittableRandom random = new SplittableRandom(n);
        double error = Double.NEGATIVE_INFINITY;
        double[] rightNorms = new double[count];
        for (int repeat = 0; repeat < PROBES; repeat++) {
            Probe probe = new Probe(n, columns, random, fourier);
            for (int k = count - 1; k >= 0; k--) {
                rightNorms[k] = probe.log10Norm(probe.value);
                probe.multiply(factors.get(k).type(), values.get(k), 1);
            }
            error = Log10.hypot(error, probe.log10Norm(probe.change));
        }
        Probe left = new Probe(n, n, random, fourier);
        List<Double> sides = new ArrayList<>();
        double growth = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double leftNorm = left.log10Norm(left.value);
            growth = Math.max(growth, leftNorm + values.get(k).exponent * Log10.OF_TWO + rightNorms[k]);
            sides.add(leftNorm + rightNorms[k]);
            left.multiply(factors.get(k).type(), values.get(k), -1);
        }
        return new Sensitivity(error - Math.log10(PROBES) / 2, growth, sides);
    }

    /** A vector of random signs on its way through the factors, with its derivative along random errors in them. */
    private static final class Probe {
        private final SplittableRandom random;
        private final Optional<DoubleFourier> fourier;
        private final double[] value;
        private final double[] change;
        private double log10Scale;

        Probe(int n, int used, SplittableRandom random, Optional<DoubleFourier> fourier) {
            this.fourier = fourier;
            this.random = random;
            value = new double[2 * n];
            change = new double[2 * n];
            Arrays.setAll(value, k -> k < 2 * used ? noise() : 0);
        }

        /** Returns a random number of mean 0 and mean square ½, so that a complex one has mean square 1. */
        private double noise() {
            return random.nextDouble(-1, 1) * Math.sqrt(1.5);
        }

        /** Multiplies by the factor, or by its transpose if the direction is −1. */
        void multiply(Factor.Type type, DoubleDoubleVector factor, int direction) {
            int n = factor.size();
            double[] nextValue = new double[2 * n];
            double[] nextChange = new double[2 * n];
            if (fourier.isPresent() && FourierProduct.isFull(type, factor)) {
                convolve(fourier.get(), factor, direction, nextValue, nextChange);
            } else {
                sum(type == Factor.Type.DIAGONAL, factor, direction, nextValue, nextChange);
            }
            double size = Math.max(
                    Double.MIN_NORMAL, Math.max(RealArrays.largest(nextValue), RealArrays.largest(nextChange)));
            for (int k = 0; k < 2 * n; k++) {
                value[k] = nextValue[k] / size;
                change[k] = nextChange[k] / size;
            }
            log10Scale += Math.log10(size) + factor.exponent * Log10.OF_TWO;
        }

        private void sum(
                boolean diagonal, DoubleDoubleVector factor, int direction, double[] nextValue, double[] nextChange) {
            int n = factor.size();
            for (int k : factor.support) {
                double re = factor.high[2 * k];
                double im = factor.high[2 * k + 1];
                double errorRe = noise();
                double errorIm = noise();
                int shift = diagonal ? 0 : (direction * k + n) % n;
                for (int j = diagonal ? k : 0, end = diagonal ? k + 1 : n; j < end; j++) {
                    int i = j + shift < n ? j + shift : j + shift - n;
                    double changeRe = change[2 * j] + errorRe * value[2 * j] - errorIm * value[2 * j + 1];
                    double changeIm = change[2 * j + 1] + errorRe * value[2 * j + 1] + errorIm * value[2 * j];
                    nextValue[2 * i] += re * value[2 * j] - im * value[2 * j + 1];
                    nextValue[2 * i + 1] += re * value[2 * j + 1] + im * value[2 * j];
                    nextChange[2 * i] += re * changeRe - im * changeIm;
                    nextChange[2 * i + 1] += re * changeIm + im * changeRe;
                }
            }
        }

        private void convolve(
                DoubleFourier plan, DoubleDoubleVector factor, int direction, double[] nextValue, double[] nextChange) {
            int n = factor.size();
            double[] column = new double[2 * n];
            double[] errors = new double[2 * n];
            for (int k = 0; k < n; k++) {
                int at = 2 * (direction > 0 || k == 0 ? k : n - k);
                double errorRe = noise();
                double errorIm = noise();
                column[at] = factor.high[2 * k];
                column[at + 1] = factor.high[2 * k + 1];
                errors[at] = errorRe * column[at] - errorIm * column[at + 1];
                errors[at + 1] = errorRe * column[at + 1] + errorIm * column[at];
            }
            List.of(column, errors, value, change).forEach(plan::forward);
            addProduct(nextValue, column, value);
            addProduct(nextChange, column, change);
            addProduct(nextChange, errors, value);
            plan.inverse(nextValue);
            plan.inverse(nextChange);
        }

        private static void addProduct(double[] sum, double[] x, double[] y) {
            for (int p = 0; p < sum.length; p += 2) {
                sum[p] += x[p] * y[p] - x[p + 1] * y[p + 1];
                sum[p + 1] += x[p] * y[p + 1] + x[p + 1] * y[p];
            }
        }

        double log10Norm(double[] parts) {
            double sum = 0;
            for (double part : parts) {
                sum += part * part;
            }
            return log10Scale + Math.log10(sum) / 2;
        }
    }
}
