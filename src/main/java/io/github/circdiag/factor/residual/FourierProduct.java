package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.classic.DoubleFourier;
import io.github.circdiag.model.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Multiplies factors back in double precision, a column at a time and each circulant by two Fourier transforms. Those
 * are JTransforms', so it shares no transform with the descent whose results it checks.
 */
public final class FourierProduct {
    /** The relative error of one factor's step, in the norm: rounding its values, three transforms and a product. */
    private static final double ROUNDING = 5e-16;

    /** A circulant with no more nonzero values than this is as quick to apply without transforms. */
    private static final int SPARSE = 16;

    /** The linear method has no more full circulants than this, among many sparse ones that would not repay transforms. */
    private static final int FEW_CIRCULANTS = 2;

    private final int n;
    private final List<Factor> factors;
    private final List<DoubleDoubleVector> values;
    private final DoubleFourier fourier;

    /** Each factor's eigenvalues, without its power of two. */
    private final List<double[]> spectra;

    FourierProduct(List<Factor> factors, List<DoubleDoubleVector> values) {
        this.n = values.get(0).size();
        this.factors = factors;
        this.values = values;
        this.fourier = new DoubleFourier(n);
        this.spectra = Lists.tabulate(factors.size(), k -> {
            double[] parts = values.get(k).high.clone();
            if (isCirculant(k)) {
                fourier.forward(parts);
            }
            return parts;
        });
    }

    /** Returns the product's leading block, row after row and with real and imaginary parts in turn. */
    public static double[] leadingBlock(List<Factor> factors, int rows, int columns) {
        boolean wide = rows < columns;
        List<Factor> tall = wide ? Transposes.of(factors) : factors;
        FourierProduct product = new FourierProduct(tall, DoubleDoubleVector.of(tall, false));
        double[] block = new double[2 * rows * columns];
        IntStream.range(0, Math.min(rows, columns)).parallel().forEach(j -> {
            double[] column = new double[2 * product.n];
            long exponent = product.form(j, column);
            for (int p = 0; p < column.length; p++) {
                int entry = wide ? j * columns + p / 2 : p / 2 * columns + j;
                block[2 * entry + p % 2] = DoubleDoubleProduct.scaled(column[p], exponent);
            }
        });
        return block;
    }

    /** Returns whether transforms are worth trying on these factors, for so many columns of their product. */
    static boolean suits(List<Factor> factors, List<DoubleDoubleVector> values, int columns) {
        long full = IntStream.range(0, factors.size())
                .filter(k -> isFull(factors.get(k).type(), values.get(k)))
                .count();
        return full > (columns < values.get(0).size() ? 0 : FEW_CIRCULANTS);
    }

    static boolean isFull(Factor.Type type, DoubleDoubleVector values) {
        return type == Factor.Type.CIRCULANT && values.support.length > SPARSE;
    }

    /**
     * Estimates log₁₀ of what rounding adds to the distance. A transform spreads its errors over all the entries, so they
     * go with the factor's largest eigenvalue, and then meet the factors to its left in a random direction.
     */
    double log10Rounding(Sensitivity sensitivity) {
        double[] logs = new double[factors.size()];
        Arrays.setAll(
                logs,
                k -> Math.log10(RealArrays.largest(spectra.get(k)))
                        + values.get(k).exponent * Log10.OF_TWO
                        + sensitivity.log10Sides().get(k));
        return Log10.norm(logs) + Math.log10(ROUNDING / Math.sqrt(n));
    }

    /** Returns log₁₀ of the Frobenius norm of the product's first columns minus a matrix of n rows, given row after row. */
    double log10Distance(DoubleDoubleVector matrix) {
        return Log10.norm(IntStream.range(0, matrix.size() / n)
                .parallel()
                .mapToDouble(j -> log10Distance(matrix, j))
                .toArray());
    }

    private double log10Distance(DoubleDoubleVector matrix, int j) {
        double[] column = new double[2 * n];
        long exponent = form(j, column);
        long common = RealArrays.largest(column) == 0 ? matrix.exponent : Math.max(exponent, matrix.exponent);
        double sum = 0;
        for (int p = 0; p < 2 * n; p++) {
            double wanted = matrix.high[2 * (p / 2 * (matrix.size() / n) + j) + p % 2];
            double difference = DoubleDoubleProduct.scaled(column[p], exponent - common)
                    - DoubleDoubleProduct.scaled(wanted, matrix.exponent - common);
            sum += difference * difference;
        }
        return Math.log10(sum) / 2 + (double) common * Log10.OF_TWO;
    }

    /** Writes column j of the product over zeros, and returns the power of two that it is to be multiplied by. */
    private long form(int j, double[] column) {
        column[2 * j] = 1;
        long exponent = 0;
        for (int k = factors.size() - 1; k >= 0; k--) {
            exponent += apply(k, column) + (long) values.get(k).exponent;
        }
        return exponent;
    }

    /** Multiplies by factor k, and returns the power of two that it took out to keep the column in range. */
    private int apply(int k, double[] column) {
        if (isCirculant(k)) {
            fourier.forward(column);
        }
        int excess = Math.getExponent(Math.max(RealArrays.largest(column), 1e-300));
        double scale = Math.scalb(1.0, -excess);
        double[] spectrum = spectra.get(k);
        for (int p = 0; p < column.length; p += 2) {
            double re = scale * column[p];
            double im = scale * column[p + 1];
            column[p] = re * spectrum[p] - im * spectrum[p + 1];
            column[p + 1] = re * spectrum[p + 1] + im * spectrum[p];
        }
        if (isCirculant(k)) {
            fourier.inverse(column);
        }
        return excess;
    }

    private boolean isCirculant(int k) {
        return factors.get(k).type() == Factor.Type.CIRCULANT;
    }
}
