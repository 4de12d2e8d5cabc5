package io.github.circdiag.arithmetic;

import java.util.List;

/**
 * A singular value decomposition A = U·diag(values)·V* of a square matrix, with U and V unitary to working precision.
 *
 * @param u the left singular vectors, as columns
 * @param values the singular values, from the largest down. Those at the level of rounding errors are zero
 * @param v the right singular vectors, as columns
 */
public record Svd<T>(Matrix<T> u, List<T> values, Matrix<T> v) {
    /**
     * Computes it by the one-sided Jacobi method, in O(n³) a sweep.
     *
     * @throws UndecidedException if the sweeps do not converge
     */
    public static <T> Svd<T> of(ComplexField<T> field, Matrix<T> square) {
        return new JacobiSweeps<>(field, square).decompose();
    }
}
