package io.github.circdiag.lapack;

import java.util.Objects;
import java.util.function.IntFunction;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/**
 * A real symmetric matrix outside the Java heap, and its Cholesky factor in the same place (dpotrf). Fill it, factor
 * it, solve with it, and fill it again as often as needed.
 */
public final class Cholesky implements AutoCloseable {
    private static final int BLOCK = 32;

    private final int size;
    private final DoublePointer entries;

    /** dpotrf leaves L by columns, and dtpqrt leaves Lᵀ by columns, which is L by rows. */
    private int layout = openblas.CblasColMajor;

    public Cholesky(int size) {
        OpenBlas.require();
        this.size = size;
        this.entries = new DoublePointer((long) size * size);
    }

    /** Sets column j from its diagonal entry down. The entries of {@code column} before index j are not read. */
    public void setColumn(int j, double[] column) {
        long diagonal = (long) Objects.checkIndex(j, size) * size + j;
        entries.position(diagonal).put(checked(column), j, size - j);
    }

    /** Replaces the matrix by its factor, and returns whether it was positive definite. If not, it is lost. */
    public boolean factor() {
        layout = openblas.CblasColMajor;
        return openblas.LAPACKE_dpotrf_work(openblas.LAPACK_COL_MAJOR, (byte) 'L', size, entries.position(0), size)
                == 0;
    }

    /**
     * Finds the factor of BᵀB + diag(d) from a QR decomposition (dtpqrt), without forming that sum. For a square B this
     * costs six times as much, but resolves singular values of B down to the rounding error and not just to its root.
     *
     * @param column gives each column of B, of length {@code rows}
     */
    public void factorGram(int rows, IntFunction<double[]> column, double[] d) {
        int block = Math.min(size, BLOCK);
        try (DoublePointer b = new DoublePointer((long) rows * size);
                DoublePointer reflectors = new DoublePointer((long) block * size)) {
            double[] diagonal = new double[size];
            for (int j = 0; j < size; j++) {
                b.position((long) j * rows).put(column.apply(j), 0, rows);
                diagonal[j] = Math.sqrt(d[j]);
                entries.position((long) j * size).put(diagonal);
                diagonal[j] = 0;
            }
            int info = openblas.LAPACKE_dtpqrt(
                    openblas.LAPACK_COL_MAJOR,
                    rows,
                    size,
                    0,
                    block,
                    entries.position(0),
                    size,
                    b.position(0),
                    rows,
                    reflectors,
                    block);
            if (info != 0) {
                throw new IllegalStateException("dtpqrt failed with code " + info);
            }
        }
        layout = openblas.CblasRowMajor;
    }

    /** Returns the solution x of Hx = b, for the matrix H that was factored last. */
    public double[] solve(double[] b) {
        double[] result = new double[size];
        try (DoublePointer x = new DoublePointer(checked(b))) {
            substitute(openblas.CblasNoTrans, x);
            substitute(openblas.CblasTrans, x);
            x.get(result);
        }
        return result;
    }

    private void substitute(int transpose, DoublePointer x) {
        openblas.cblas_dtrsv(
                layout, openblas.CblasLower, transpose, openblas.CblasNonUnit, size, entries.position(0), size, x, 1);
    }

    private double[] checked(double[] vector) {
        if (vector.length != size) {
            throw new IllegalArgumentException("the matrix has size " + size + ", but the vector " + vector.length);
        }
        return vector;
    }

    @Override
    public void close() {
        entries.close();
    }
}
