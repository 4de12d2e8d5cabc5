package io.github.circdiag.lapack;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/**
 * The singular value decomposition A = UΣV* of a complex matrix (zgesvd). Arrays hold one row after another,
 * with real and imaginary parts in turn.
 */
public final class ComplexSvd {
    private final int rows;
    private final int columns;
    private final double[] values;
    private final double[] left;
    private final double[] right;

    /** Decomposes an n × n matrix with finite entries. */
    public ComplexSvd(int n, double[] matrix) {
        this(n, n, matrix);
    }

    /** Decomposes a matrix of any shape. U and V get as many columns as its shorter side. */
    public ComplexSvd(int rows, int columns, double[] matrix) {
        if (matrix.length != 2 * rows * columns) {
            throw new IllegalArgumentException(
                    matrix.length + " doubles are not a complex " + rows + " x " + columns + " matrix");
        }
        OpenBlas.require();
        int m = Math.min(rows, columns);
        this.rows = rows;
        this.columns = columns;
        this.values = new double[m];
        this.left = new double[2 * rows * m];
        this.right = new double[2 * m * columns];
        byte thin = 'S';
        int info = openblas.LAPACKE_zgesvd(
                openblas.LAPACK_ROW_MAJOR,
                thin,
                thin,
                rows,
                columns,
                matrix.clone(),
                columns,
                values,
                left,
                m,
                right,
                columns,
                new double[m]);
        if (info != 0) {
            throw new IllegalStateException("zgesvd failed with code " + info);
        }
    }

    /** Returns the singular values, largest first. */
    public double[] singularValues() {
        return values.clone();
    }

    /**
     * Returns UV*, a matrix with orthonormal rows or columns that is nearest to A in the Frobenius norm. It is the only one
     * if A has full rank.
     */
    public double[] polarFactor() {
        int m = values.length;
        double[] result = new double[2 * rows * columns];
        try (DoublePointer u = new DoublePointer(left);
                DoublePointer v = new DoublePointer(right);
                DoublePointer product = new DoublePointer(result);
                DoublePointer one = new DoublePointer(1.0, 0.0);
                DoublePointer zero = new DoublePointer(0.0, 0.0)) {
            openblas.cblas_zgemm(
                    openblas.CblasRowMajor,
                    openblas.CblasNoTrans,
                    openblas.CblasNoTrans,
                    rows,
                    columns,
                    m,
                    one,
                    u,
                    m,
                    v,
                    columns,
                    zero,
                    product,
                    columns);
            product.get(result);
        }
        return result;
    }
}
