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
 * row, with real and imaginary parts in turn. Only a leading block of the product may count; the rest is then zero.
 */
public final class LogSpectrumProduct {
    /** A logarithm so low that it stands for a zero eigenvalue. */
    public static final double LOG_OF_ZERO = -100;

    private final int n;
    private final int rows;
    private final int columns;
    private final int count;
    private final Factor.Type first;
    private final DoubleFourier fourier;

    public LogSpectrumProduct(int n, int count, Factor.Type first) {
        this(n, n, count, first);
    }

    /** Makes a product of which the leading block counts. Its longer side is the size of the factors. */
    public LogSpectrumProduct(int rows, int columns, int count, Factor.Type first) {
        this.n = Math.max(rows, columns);
        this.rows = rows;
        this.columns = columns;
        this.count = count;
        this.first = first;
        this.fourier = new DoubleFourier(n);
    }

    /** Returns the size of each factor. */
    public int n() {
        return n;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns the n × n matrix with this leading block, and zeros elsewhere. */
    double[] padded(double[] block) {
        double[] result = new double[2 * n * n];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(block, 2 * columns * i, result, 2 * n * i, 2 * columns);
        }
        return result;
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
        double[][] lines = identity(columns);
        for (int k = count - 1; k >= 0; k--) {
            double[] eigenvalues = eigenvalues(point, k);
            for (int i = 0; i < lines.length; i++) {
                transform(k, lines[i], fourier::forward);
                record(k, i, lines[i], v);
                scale(lines[i], eigenvalues);
                transform(k, lines[i], fourier::inverse);
            }
        }
    }

    private double[] multiplyOut(double[] point, double @Nullable [] partialProducts) {
        double[][] lines = identity(rows);
        for (int k = 0; k < count; k++) {
            double[] eigenvalues = eigenvalues(point, k);
            for (int i = 0; i < lines.length; i++) {
                transform(k, lines[i], fourier::inverse);
                scale(lines[i], eigenvalues);
                if (partialProducts != null) {
                    record(k, i, lines[i], partialProducts);
                }
                transform(k, lines[i], fourier::forward);
            }
        }
        double[] result = new double[2 * n * n];
        for (int i = 0; i < lines.length; i++) {
            System.arraycopy(lines[i], 0, result, 2 * n * i, 2 * columns);
        }
        return result;
    }

    private double[][] identity(int count) {
        double[][] lines = new double[count][2 * n];
        for (int i = 0; i < lines.length; i++) {
            lines[i][2 * i] = 1;
        }
        return lines;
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
