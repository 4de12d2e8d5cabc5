package io.github.circdiag.lapack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.openblas.global.openblas;

/** The eigenvalue problem yᵀ(L + μU) = 0, for a complex pencil in which only the last columns of U are nonzero. */
public final class Pencil {
    private static final int COLUMNS = openblas.LAPACK_COL_MAJOR;

    /** The eigenvalues and their vectors, with real and imaginary parts in turn. An eigenvalue may not be finite. */
    public static final class Solution {
        public final double muRe;
        public final double muIm;
        public final double[] y;

        private Solution(double muRe, double muIm, double[] y) {
            this.muRe = muRe;
            this.muIm = muIm;
            this.y = y;
        }
    }

    private Pencil() {}

    /**
     * Returns the j solutions, or none if LAPACK does not converge. A QR factorization of the first n − j columns
     * leaves a j × j pencil for the QZ algorithm.
     *
     * @param matrix the n columns of L, then the last j columns of U; it is overwritten
     */
    public static List<Solution> solve(int n, int j, double[] matrix) {
        OpenBlas.require();
        int free = n - j;
        double[] scales = new double[2 * free];
        double[] rest = Arrays.copyOfRange(matrix, 2 * n * free, 2 * n * (n + j));
        double[] reflectors = Arrays.copyOf(matrix, 2 * n * free);
        if (openblas.LAPACKE_zgeqrf(COLUMNS, n, free, reflectors, n, scales) != 0
                || openblas.LAPACKE_zunmqr(
                                COLUMNS, (byte) 'L', (byte) 'C', n, 2 * j, free, reflectors, n, scales, rest, n)
                        != 0) {
            return List.of();
        }
        double[] alpha = new double[2 * j];
        double[] beta = new double[2 * j];
        double[] left = new double[2 * j * j];
        if (openblas.LAPACKE_zggev3(
                        COLUMNS,
                        (byte) 'V',
                        (byte) 'N',
                        j,
                        corner(rest, n, j, 0),
                        j,
                        corner(rest, n, j, j),
                        j,
                        alpha,
                        beta,
                        left,
                        j,
                        new double[2],
                        1)
                != 0) {
            return List.of();
        }
        double[] vectors = new double[2 * n * j];
        for (int k = 0; k < j; k++) {
            System.arraycopy(left, 2 * j * k, vectors, 2 * (n * k + free), 2 * j);
        }
        if (openblas.LAPACKE_zunmqr(COLUMNS, (byte) 'L', (byte) 'N', n, j, free, reflectors, n, scales, vectors, n)
                != 0) {
            return List.of();
        }
        List<Solution> solutions = new ArrayList<>();
        for (int k = 0; k < j; k++) {
            // LAPACK's vector w has w*(L − (α/β)U) = 0.
            double[] y = Arrays.copyOfRange(vectors, 2 * n * k, 2 * n * (k + 1));
            for (int i = 1; i < y.length; i += 2) {
                y[i] = -y[i];
            }
            double norm = beta[2 * k] * beta[2 * k] + beta[2 * k + 1] * beta[2 * k + 1];
            solutions.add(new Solution(
                    -(alpha[2 * k] * beta[2 * k] + alpha[2 * k + 1] * beta[2 * k + 1]) / norm,
                    -(alpha[2 * k + 1] * beta[2 * k] - alpha[2 * k] * beta[2 * k + 1]) / norm,
                    y));
        }
        return solutions;
    }

    /** Returns the last j rows of j columns. */
    private static double[] corner(double[] matrix, int n, int j, int firstColumn) {
        double[] corner = new double[2 * j * j];
        for (int k = 0; k < j; k++) {
            System.arraycopy(matrix, 2 * (n * (firstColumn + k) + n - j), corner, 2 * j * k, 2 * j);
        }
        return corner;
    }
}
