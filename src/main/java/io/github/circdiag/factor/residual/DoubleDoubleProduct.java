package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Multiplies factors back in double-double arithmetic, a block of columns at a time. */
final class DoubleDoubleProduct {
    private static final int WIDTH = 64;

    private final int n;
    private final List<Factor> factors;
    private final List<DoubleDoubleVector> values;

    DoubleDoubleProduct(List<Factor> factors, List<DoubleDoubleVector> values) {
        this.n = factors.get(0).values().size();
        this.factors = factors;
        this.values = values;
    }

    /** Returns log₁₀ of the Frobenius norm of the product's first columns minus a matrix of n rows, given row after row. */
    double log10Distance(DoubleDoubleVector matrix) {
        int columns = matrix.size() / n;
        double[] blocks = IntStream.range(0, (columns + WIDTH - 1) / WIDTH)
                .parallel()
                .mapToDouble(block -> log10Distance(matrix, block * WIDTH, Math.min(WIDTH, columns - block * WIDTH)))
                .toArray();
        return Log10.norm(blocks);
    }

    private double log10Distance(DoubleDoubleVector matrix, int first, int width) {
        int columns = matrix.size() / n;
        // Row i of the block has its real parts at index 2i and its imaginary parts at 2i + 1.
        Row[] block = rows(width);
        Row[] next = rows(width);
        for (int j = 0; j < width; j++) {
            block[2 * (first + j)].high[j] = 1;
            block[2 * (first + j)].used = true;
        }
        long exponent = 0;
        for (int k = factors.size() - 1; k >= 0; k--) {
            // Scanning for the largest entry at every fourth factor is enough to keep the block in range.
            int excess = k % 4 == 0 ? exponent(block) : 0;
            multiply(factors.get(k).type(), values.get(k), Math.scalb(1.0, -excess), block, next);
            exponent += values.get(k).exponent + (long) excess;
            Row[] spare = block;
            block = next;
            next = spare;
        }
        long common = Math.max(exponent + exponent(block), matrix.exponent);
        double log = Double.NEGATIVE_INFINITY;
        for (int r = 0; r < 2 * n; r++) {
            Row difference = next[r];
            for (int j = 0; j < width; j++) {
                int at = 2 * (r / 2 * columns + first + j) + r % 2;
                difference.high[j] = scaled(-matrix.high[at], matrix.exponent - common);
                difference.low[j] = scaled(-matrix.low[at], matrix.exponent - common);
            }
            difference.add(scaled(1, exponent - common), 0, block[r]);
            log = Log10.hypot(log, difference.log10Norm());
        }
        return log + (double) common * Log10.OF_TWO;
    }

    private void multiply(Factor.Type type, DoubleDoubleVector factor, double scale, Row[] from, Row[] to) {
        int[] support = factor.support;
        for (int i = 0; i < n; i++) {
            to[2 * i].clear();
            to[2 * i + 1].clear();
            if (type == Factor.Type.DIAGONAL) {
                addMultiple(factor, i, scale, from, i, to, i);
            } else {
                for (int k : support) {
                    addMultiple(factor, k, scale, from, i >= k ? i - k : i - k + n, to, i);
                }
            }
        }
    }

    private static void addMultiple(
            DoubleDoubleVector factor, int k, double scale, Row[] from, int source, Row[] to, int target) {
        double re = scale * factor.high[2 * k];
        double reLow = scale * factor.low[2 * k];
        double im = scale * factor.high[2 * k + 1];
        double imLow = scale * factor.low[2 * k + 1];
        to[2 * target].add(re, reLow, from[2 * source]);
        to[2 * target + 1].add(re, reLow, from[2 * source + 1]);
        if (im != 0) {
            to[2 * target].add(-im, -imLow, from[2 * source + 1]);
            to[2 * target + 1].add(im, imLow, from[2 * source]);
        }
    }

    private Row[] rows(int width) {
        return Stream.generate(() -> new Row(width)).limit(2L * n).toArray(Row[]::new);
    }

    private static int exponent(Row[] block) {
        double largest = 0;
        for (Row row : block) {
            for (double value : row.high) {
                if (Math.abs(value) > largest) {
                    largest = Math.abs(value);
                }
            }
        }
        return largest == 0 ? 0 : Math.getExponent(largest);
    }

    static double scaled(double value, long exponent) {
        return Math.scalb(value, (int) Math.max(Math.min(exponent, Integer.MAX_VALUE), Integer.MIN_VALUE));
    }

    /** Real double-double numbers, in two arrays so that the loops vectorize. */
    private static final class Row {
        final double[] high;
        final double[] low;

        /** Whether it may be nonzero. A product of few sparse factors leaves most rows at zero. */
        boolean used;

        Row(int width) {
            high = new double[width];
            low = new double[width];
        }

        void clear() {
            if (used) {
                Arrays.fill(high, 0);
                Arrays.fill(low, 0);
                used = false;
            }
        }

        /** Adds (a + aLow) times another row. */
        void add(double a, double aLow, Row x) {
            if (x.used) {
                used = true;
                add(a, aLow, x.high, x.low, high, low);
            }
        }

        /** By the error-free product and sum of Dekker and Knuth. The loop vectorizes only if it reads no field. */
        private static void add(double a, double aLow, double[] xHigh, double[] xLow, double[] high, double[] low) {
            for (int j = 0; j < high.length; j++) {
                double product = a * xHigh[j];
                double sum = high[j] + product;
                double part = sum - high[j];
                double error = (high[j] - (sum - part))
                        + (product - part)
                        + low[j]
                        + Math.fma(a, xLow[j], Math.fma(aLow, xHigh[j], Math.fma(a, xHigh[j], -product)));
                high[j] = sum + error;
                low[j] = error - (high[j] - sum);
            }
        }

        double log10Norm() {
            return Math.log10(Arrays.stream(high).reduce(0, Math::hypot));
        }
    }
}
