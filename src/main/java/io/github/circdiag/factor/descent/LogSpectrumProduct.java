package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.classic.DoubleFourier;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A product of alternating diagonal and circulant matrices, as a function of the logarithms of their eigenvalues.
 *
 * <p>A <em>point</em> lists the phases of the eigenvalues, factor after factor, and then the logarithms of their
 * moduli in the same order. A point that ends after the phases stands for unitary factors. Matrices are held row after
 * row, with real and imaginary parts in turn.
 */
public final class LogSpectrumProduct {
    /** A logarithm so low that it stands for a zero eigenvalue. */
    public static final double LOG_OF_ZERO = -100;

    private final int n;
    private final int count;
    private final Factor.Type first;
    private final DoubleFourier fourier;

    public LogSpectrumProduct(int n, int count, Factor.Type first) {
        this.n = n;
        this.count = count;
        this.first = first;
        this.fourier = new DoubleFourier(n);
    }

    /** Returns the size of each factor. */
    public int n() {
        return n;
    }

    /** Returns the number of factors. */
    public int count() {
        return count;
    }

    /** Returns the number of eigenvalues in all the factors together. */
    public int size() {
        return n * count;
    }

    public Factor.Type type(int k) {
        return (first == Factor.Type.DIAGONAL) == (k % 2 == 0) ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT;
    }

    /** Returns a point of unitary factors with independent uniform phases. */
    public double[] randomPhases(RandomGenerator random) {
        return random.doubles(size(), -Math.PI, Math.PI).toArray();
    }

    /** Returns the eigenvalues of factor k: its diagonal, or the Fourier transform of its first column. */
    double[] eigenvalues(double[] point, int k) {
        double[] result = new double[2 * n];
        for (int j = 0; j < n; j++) {
            int p = k * n + j;
            double modulus = point.length > size() ? Math.exp(point[size() + p]) : 1;
            result[2 * j] = modulus * Math.cos(point[p]);
            result[2 * j + 1] = modulus * Math.sin(point[p]);
        }
        return result;
    }

    /** Returns the factors, left to right. */
    List<Factor> factors(double[] point) {
        return Lists.tabulate(count, k -> {
            double[] values = eigenvalues(point, k);
            if (type(k) == Factor.Type.CIRCULANT) {
                fourier.inverse(values);
            }
            return new Factor(type(k), ComplexVector.ofInterleaved(values));
        });
    }

    /** Returns the product of the factors. */
    double[] product(double[] point) {
        return multiplyOut(point, null);
    }

    /**
     * Writes the rows uₚ and vₚ such that uₚᵀvₚ is the product's derivative by the logarithm of eigenvalue p. The
     * first comes from the factors up to its own, the second from those after it.
     */
    void derivatives(double[] point, double[] u, double[] v) {
        multiplyOut(point, u);
        double[][] rows = identity();
        for (int k = count - 1; k >= 0; k--) {
            double[] eigenvalues = eigenvalues(point, k);
            for (int i = 0; i < n; i++) {
                transform(k, rows[i], fourier::forward);
                record(k, i, rows[i], v);
                scale(rows[i], eigenvalues);
                transform(k, rows[i], fourier::inverse);
            }
        }
    }

    private double[] multiplyOut(double[] point, double @Nullable [] partialProducts) {
        double[][] rows = identity();
        for (int k = 0; k < count; k++) {
            double[] eigenvalues = eigenvalues(point, k);
            for (int i = 0; i < n; i++) {
                transform(k, rows[i], fourier::inverse);
                scale(rows[i], eigenvalues);
                if (partialProducts != null) {
                    record(k, i, rows[i], partialProducts);
                }
                transform(k, rows[i], fourier::forward);
            }
        }
        double[] result = new double[2 * n * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rows[i], 0, result, 2 * n * i, 2 * n);
        }
        return result;
    }

    private double[][] identity() {
        double[][] rows = new double[n][2 * n];
        for (int i = 0; i < n; i++) {
            rows[i][2 * i] = 1;
        }
        return rows;
    }

    /** Takes a row to or from the basis in which factor k is diagonal. */
    private void transform(int k, double[] row, Consumer<double[]> direction) {
        if (type(k) == Factor.Type.CIRCULANT) {
            direction.accept(row);
        }
    }

    private void record(int k, int i, double[] row, double[] vectors) {
        for (int j = 0; j < n; j++) {
            int at = 2 * ((k * n + j) * n + i);
            vectors[at] = row[2 * j];
            vectors[at + 1] = row[2 * j + 1];
        }
    }

    private static void scale(double[] row, double[] by) {
        for (int j = 0; j < row.length; j += 2) {
            double re = row[j];
            row[j] = re * by[j] - row[j + 1] * by[j + 1];
            row[j + 1] = re * by[j + 1] + row[j + 1] * by[j];
        }
    }
}
