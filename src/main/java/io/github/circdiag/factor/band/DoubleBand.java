package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.lapack.ComplexLu;
import io.github.circdiag.structure.shift.Band;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A polynomial A of degree j in the cyclic shift S, in double precision, indexed as a {@link Band} is:
 * B[k][c] = A[c+k][c] for k = 0…j, with indices modulo n. The entries of a column lie together in memory.
 *
 * <p>A = (S − diag x)·E with E of degree j − 1 exactly when x is a <em>root</em>, a solution of the paper's system
 * (4.7): for every column c, Σₖ B[k][c]·x_c·x_{c+1}⋯x_{c+k−1} = 0. Vectors hold real and imaginary parts in turn.
 */
public final class DoubleBand {
    private final double[][] columns;

    private DoubleBand(double[][] columns) {
        this.columns = columns;
    }

    /** Returns a band, rounded to double precision. */
    public static <T> DoubleBand of(ComplexField<T> field, Band<T> band) {
        return new DoubleBand(IntStream.range(0, band.size())
                .mapToObj(c -> InterleavedComplex.of(Lists.map(band.column(c), field::toDouble)))
                .toArray(double[][]::new));
    }

    int n() {
        return columns.length;
    }

    int degree() {
        return columns[0].length / 2 - 1;
    }

    /** Returns about how many roots have μ too near 1 to be told apart. The rows and columns must be of one size. */
    public int nullity() {
        int n = n();
        try (ComplexLu lu = new ComplexLu(n)) {
            for (int c = 0; c < n; c++) {
                double[] padded = Arrays.copyOf(columns[c], 2 * n);
                lu.setColumn(c, Arrays.copyOfRange(InterleavedComplex.twice(padded), 2 * (n - c), 2 * (2 * n - c)));
            }
            lu.factor();
            return (int) Arrays.stream(lu.pivotModuli())
                    .filter(pivot -> pivot < 1e-11)
                    .count();
        }
    }

    /** Returns a column, which the caller must not change. */
    double[] column(int c) {
        return columns[c];
    }

    /**
     * Stores the terms of equation c, and returns the sum of their sizes.
     *
     * @param xx the vector x, twice over
     */
    double terms(int c, double[] xx, double[] terms) {
        double[] column = columns[c];
        double re = 1;
        double im = 0;
        double sizes = 0;
        for (int k = 0; k < column.length; k += 2) {
            terms[k] = column[k] * re - column[k + 1] * im;
            terms[k + 1] = column[k] * im + column[k + 1] * re;
            sizes += Math.abs(terms[k]) + Math.abs(terms[k + 1]);
            double next = re * xx[2 * c + k] - im * xx[2 * c + k + 1];
            im = re * xx[2 * c + k + 1] + im * xx[2 * c + k];
            re = next;
        }
        return sizes;
    }

    /** Returns each equation's error at x, relative to the sum of its terms' sizes. */
    double[] errors(double[] x) {
        double[] xx = InterleavedComplex.twice(x);
        double[] terms = new double[columns[0].length];
        double[] errors = new double[x.length];
        for (int c = 0; c < n(); c++) {
            double sizes = terms(c, xx, terms);
            double re = 0;
            double im = 0;
            for (int k = 0; k < terms.length; k += 2) {
                re += terms[k];
                im += terms[k + 1];
            }
            errors[2 * c] = Double.isFinite(sizes) ? re / sizes : Double.NaN;
            errors[2 * c + 1] = im / sizes;
        }
        return errors;
    }

    /** Returns, for each equation, the index of its largest term at x. */
    int[] largestTerms(double[] x) {
        double[] xx = InterleavedComplex.twice(x);
        double[] terms = new double[columns[0].length];
        int[] largest = new int[n()];
        for (int c = 0; c < n(); c++) {
            terms(c, xx, terms);
            for (int k = 1; k <= degree(); k++) {
                if (InterleavedComplex.size(terms, k) > InterleavedComplex.size(terms, largest[c])) {
                    largest[c] = k;
                }
            }
        }
        return largest;
    }

    /**
     * Returns E for a root x, from B[k][c] = E[k−1][c] − x_{c+k}·E[k][c]. The recurrence runs from both ends towards
     * the largest term, so that the root's error changes only that entry of B, and by a small relative amount.
     */
    DoubleBand deflate(double[] x) {
        int j = degree();
        int[] meeting = largestTerms(x);
        double[] xx = InterleavedComplex.twice(x);
        double[][] quotient = new double[n()][2 * j];
        for (int c = 0; c < n(); c++) {
            double[] b = columns[c];
            double[] e = quotient[c];
            for (int k = 0; k < meeting[c]; k++) {
                e[2 * k] = (k == 0 ? 0 : e[2 * k - 2]) - b[2 * k];
                e[2 * k + 1] = (k == 0 ? 0 : e[2 * k - 1]) - b[2 * k + 1];
                InterleavedComplex.divide(e, k, xx[2 * (c + k)], xx[2 * (c + k) + 1]);
            }
            for (int k = j; k > meeting[c]; k--) {
                if (k < j) {
                    e[2 * k - 2] = e[2 * k];
                    e[2 * k - 1] = e[2 * k + 1];
                    InterleavedComplex.multiply(e, k - 1, xx[2 * (c + k)], xx[2 * (c + k) + 1]);
                }
                e[2 * k - 2] += b[2 * k];
                e[2 * k - 1] += b[2 * k + 1];
            }
        }
        return new DoubleBand(quotient);
    }
}
