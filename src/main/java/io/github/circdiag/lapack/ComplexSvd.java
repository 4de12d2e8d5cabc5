package io.github.circdiag.lapack;

import org.bytedeco.openblas.global.openblas;

/**
 * The singular value decomposition A = UΣV* of a square complex matrix (zgesvd). Arrays hold one row after another,
 * with real and imaginary parts in turn.
 */
public final class ComplexSvd {
    private final int n;
    private final double[] values;
    private final double[] left;
    private final double[] right;

    /** Decomposes an n × n matrix with finite entries. */
    public ComplexSvd(int n, double[] matrix) {
        if (matrix.length != 2 * n * n) {
            throw new IllegalArgumentException(matrix.length + " doubles are not a complex square of side " + n);
        }
        OpenBlas.require();
        this.n = n;
        this.values = new double[n];
        this.left = new double[matrix.length];
        this.right = new double[matrix.length];
        byte all = 'A';
        int info = openblas.LAPACKE_zgesvd(
                openblas.LAPACK_ROW_MAJOR, all, all, n, n, matrix.clone(), n, values, left, n, right, n, new double[n]);
        if (info != 0) {
            throw new IllegalStateException("zgesvd failed with code " + info);
        }
    }

    /** Returns the singular values, largest first. */
    public double[] singularValues() {
        return values.clone();
    }

    /** Returns UV*, a unitary matrix nearest to A in the Frobenius norm. It is the only one if A is invertible. */
    public double[] polarFactor() {
        double[] v = new double[right.length];
        for (int k = 0; k < n * n; k++) {
            int transposed = k % n * n + k / n;
            v[2 * k] = right[2 * transposed];
            v[2 * k + 1] = -right[2 * transposed + 1];
        }
        double[] result = new double[left.length];
        try (ComplexRows rows = new ComplexRows(n, n)) {
            rows.set(v);
            rows.innerProducts(left, 0, result);
        }
        return result;
    }
}
