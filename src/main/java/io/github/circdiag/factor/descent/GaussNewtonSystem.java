package io.github.circdiag.factor.descent;

import io.github.circdiag.lapack.Cholesky;
import io.github.circdiag.lapack.ComplexRows;
import java.util.Arrays;

/**
 * The Gauss–Newton equations of a {@link LogSpectrumProduct} at one point.
 *
 * <p>Each column of the Jacobian J is a matrix uᵀv of rank one. So J*J is the entrywise product of the Gram matrices
 * of the u and of the v, and J itself is never formed: O(n⁵) operations, against O(n⁶) for the Cholesky factor.
 */
final class GaussNewtonSystem implements AutoCloseable {
    /** Rounding in J*J hides any less damping than this. */
    static final double LEAST_DAMPING = 1e-14;

    private final LogSpectrumProduct chain;
    private final int n;
    private final int size;
    private final int unknowns;
    private final double[] u;
    private final double[] v;
    private final double[] productsOfU;
    private final double[] productsOfV;
    private final Cholesky matrix;
    private final ComplexRows rowsOfU;
    private final ComplexRows rowsOfV;

    /** Makes room for points of this length: with phases only, or with moduli too. */
    GaussNewtonSystem(LogSpectrumProduct chain, int unknowns) {
        this.chain = chain;
        this.n = chain.n();
        this.size = chain.size();
        this.unknowns = unknowns;
        this.u = new double[2 * size * n];
        this.v = new double[u.length];
        this.productsOfU = new double[u.length];
        this.productsOfV = new double[u.length];
        this.matrix = new Cholesky(unknowns);
        this.rowsOfU = new ComplexRows(size, n);
        this.rowsOfV = new ComplexRows(size, n);
    }

    /**
     * Factors JᵀJ + damping·I at a point, with {@code penalty} added to the moduli's diagonal entries. Returns false if
     * rounding left the matrix indefinite. Below {@link #LEAST_DAMPING} it works on J itself, at several times the cost.
     */
    boolean factor(double[] point, double damping, double penalty) {
        chain.derivatives(point, u, v);
        rowsOfU.set(u);
        rowsOfV.set(v);
        if (damping < LEAST_DAMPING) {
            double[] diagonal = new double[unknowns];
            Arrays.setAll(diagonal, p -> p < size ? damping : damping + penalty);
            matrix.factorGram(2 * (n * n + chain.count()), this::columnOfJacobian, diagonal);
            return true;
        }
        double[] column = new double[unknowns];
        for (int first = 0; first < size; first += n) {
            // With phases alone, no entry above the diagonal is read.
            int from = unknowns == size ? first : 0;
            rowsOfU.innerProducts(block(u, first), from, productsOfU);
            rowsOfV.innerProducts(block(v, first), from, productsOfV);
            for (int p = first; p < first + n; p++) {
                if (unknowns > size) {
                    fill(p, column);
                    setColumn(size, p, column, damping + penalty);
                }
                fill(p, column);
                setColumn(0, p, column, damping);
            }
        }
        return matrix.factor();
    }

    /** Returns a column of J, followed by the rows that hold the means in place (see {@link #setColumn}). */
    private double[] columnOfJacobian(int unknown) {
        int p = unknown % size;
        boolean phase = unknown < size;
        double[] column = new double[2 * (n * n + chain.count())];
        for (int entry = 0; entry < n * n; entry++) {
            int left = 2 * (p * n + entry / n);
            int right = 2 * (p * n + entry % n);
            double re = u[left] * v[right] - u[left + 1] * v[right + 1];
            double im = u[left] * v[right + 1] + u[left + 1] * v[right];
            column[2 * entry] = phase ? -im : re;
            column[2 * entry + 1] = phase ? re : im;
        }
        column[2 * n * n + unknown / n] = p < n ? 0 : Math.sqrt(1.0 / n);
        return column;
    }

    private double[] block(double[] rows, int first) {
        return Arrays.copyOfRange(rows, 2 * first * n, 2 * (first + n) * n);
    }

    /** Sets the column of phase p. Its lower half is the imaginary part of J*J, since a phase moves i times as a modulus. */
    private void fill(int p, double[] column) {
        int row = 2 * (p % n) * size;
        for (int q = 0; q < size; q++) {
            int at = row + 2 * q;
            column[q] = productsOfU[at] * productsOfV[at] - productsOfU[at + 1] * productsOfV[at + 1];
            if (unknowns > size) {
                column[size + q] = -(productsOfU[at] * productsOfV[at + 1] + productsOfU[at + 1] * productsOfV[at]);
            }
        }
    }

    /**
     * Stores the column of phase p (offset 0) or of modulus p. A scalar can pass between factors unseen, so the mean of
     * every factor but the first is held in place.
     */
    private void setColumn(int offset, int p, double[] column, double diagonal) {
        System.arraycopy(column, 0, column, offset, size);
        if (p >= n) {
            for (int q = p; q < p - p % n + n; q++) {
                column[offset + q] += 1.0 / n;
            }
        }
        column[offset + p] += diagonal;
        matrix.setColumn(offset + p, column);
    }

    /** Returns Jᵀr for a matrix r. */
    double[] project(double[] residual) {
        rowsOfV.innerProducts(residual, 0, productsOfV);
        double[] result = new double[unknowns];
        for (int p = 0; p < size; p++) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < n; i++) {
                int left = 2 * (p * n + i);
                int right = 2 * (i * size + p);
                re += u[left] * productsOfV[right] + u[left + 1] * productsOfV[right + 1];
                im += u[left] * productsOfV[right + 1] - u[left + 1] * productsOfV[right];
            }
            result[p] = im;
            if (unknowns > size) {
                result[size + p] = re;
            }
        }
        return result;
    }

    /** Solves with the matrix that was factored last. */
    double[] solve(double[] rightSide) {
        return matrix.solve(rightSide);
    }

    @Override
    public void close() {
        matrix.close();
        rowsOfU.close();
        rowsOfV.close();
    }
}
