package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * The system Gx = b, with G = A*A and b = A*y, in some field. Forming it loses nothing, since its entries are exact.
 *
 * @param conjugateB y*A
 * @param squaredResponse y*y
 */
record GramSystem<T>(Matrix<T> gram, List<T> b, List<T> conjugateB, T squaredResponse) {
    /** Reads the system from [A y]*[A y]. */
    static <T> GramSystem<T> of(Field<T> field, Matrix<T> whole) {
        int n = whole.rows() - 1;
        return new GramSystem<>(
                Matrix.of(field, n, n, whole::get),
                whole.column(n).subList(0, n),
                whole.row(n).subList(0, n),
                whole.get(n, n));
    }

    /**
     * Returns the pseudoinverse G⁺, given a basis among the columns. With K the basis columns of G and B their square
     * block, G = K·B⁻¹·K*, so that G⁺ = K·(K*K)⁻¹·B·(K*K)⁻¹·K*. K* is read from the rows of G, since a field of
     * residues has no conjugation.
     */
    Matrix<T> pseudoinverse(List<Integer> basis) {
        int n = gram.rows();
        int rank = basis.size();
        if (rank == n) {
            return invert(gram);
        }
        Field<T> field = gram.field();
        Matrix<T> columns = Matrix.of(field, n, rank, (i, j) -> gram.get(i, basis.get(j)));
        Matrix<T> rows = Matrix.of(field, rank, n, (i, j) -> gram.get(basis.get(i), j));
        Matrix<T> block = Matrix.of(field, rank, rank, (i, j) -> rows.get(i, basis.get(j)));
        Matrix<T> inverse = invert(rows.times(columns));
        return columns.times(inverse.times(block).times(inverse)).times(rows);
    }

    /** Returns the solution of least norm. At full rank, this is cheaper than a product with the inverse. */
    List<T> solve(List<Integer> basis) {
        return basis.size() == gram.rows()
                ? nonsingular(Elimination.solve(gram, Matrix.ofColumn(gram.field(), b)))
                        .entries()
                : pseudoinverse(basis).apply(b);
    }

    private Matrix<T> invert(Matrix<T> square) {
        return nonsingular(Elimination.inverse(square));
    }

    private Matrix<T> nonsingular(Optional<Matrix<T>> solution) {
        return solution.orElseThrow(() -> new ArithmeticException("a pivot is zero"));
    }
}
