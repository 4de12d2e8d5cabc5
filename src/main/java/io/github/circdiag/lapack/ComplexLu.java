package io.github.circdiag.lapack;

import java.util.Arrays;
import java.util.Objects;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;

/**
 * A reusable workspace for the LU factorization of a complex n × n matrix with partial pivoting, in native memory.
 * Set every column, call {@link #factor}, then solve. Vectors hold real and imaginary parts in turn.
 */
public final class ComplexLu implements AutoCloseable {
    private final int n;
    private final DoublePointer matrix;
    private final DoublePointer vector;
    private final IntPointer pivots;

    public ComplexLu(int n) {
        OpenBlas.require();
        this.n = n;
        matrix = new DoublePointer(2L * n * n);
        vector = new DoublePointer(2L * n);
        pivots = new IntPointer((long) n);
    }

    public void setColumn(int column, double[] values) {
        Objects.checkFromIndexSize(0, 2 * n, values.length);
        matrix.position(2L * n * Objects.checkIndex(column, n))
                .put(values, 0, 2 * n)
                .position(0);
    }

    /** Overwrites the matrix with its factors, and returns false if a pivot is exactly zero. */
    public boolean factor() {
        return DeepStack.call(() -> openblas.LAPACKE_zgetrf_work(openblas.LAPACK_COL_MAJOR, n, n, matrix, n, pivots))
                == 0;
    }

    /** Returns the moduli of the pivots of the last factorization. */
    public double[] pivotModuli() {
        double[] moduli = new double[n];
        Arrays.setAll(moduli, k -> Math.hypot(matrix.get(2L * k * (n + 1)), matrix.get(2L * k * (n + 1) + 1)));
        return moduli;
    }

    /** Replaces b with the solution of Ax = b. */
    public void solve(double[] b) {
        solve('N', b);
    }

    /** Replaces b with the solution of Aᵀx = b, with no conjugation. */
    public void solveTransposed(double[] b) {
        solve('T', b);
    }

    private void solve(char operation, double[] b) {
        Objects.checkFromIndexSize(0, 2 * n, b.length);
        vector.put(b, 0, 2 * n);
        openblas.LAPACKE_zgetrs_work(openblas.LAPACK_COL_MAJOR, (byte) operation, n, 1, matrix, n, pivots, vector, n);
        vector.get(b, 0, 2 * n);
    }

    @Override
    public void close() {
        matrix.close();
        vector.close();
        pivots.close();
    }
}
