package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.stream.Stream;

/** What Proposition 2.5 says of the factors, whether their entries are scalars or blocks. */
final class LuShape {
    static final Variant TRANSPOSED = Variant.twin("at most two in each column of $U$ and each row of $L$");

    static final Variant UNPIVOTED = Variant.twin("$A = LU$, with no $\\Pi$");
    static final Variant DIAGONAL = Variant.twin("the factors are diagonal");
    static final Variant UNIT_UPPER = Variant.twin("$U$ has the unit diagonal, in place of $L$");

    private LuShape() {}

    /** Holds if ΠA = LU, where L and U are block triangular and sparse, and L's diagonal blocks are the identity. */
    static <T> Outcome law(Matrix<T> a, Matrix<T> order, Matrix<T> l, Matrix<T> u, int blockSize, Variant variant) {
        Sparsity lowerColumns = blocksOf(l, blockSize).transpose();
        Sparsity upperRows = blocksOf(u, blockSize);
        Sparsity triangle = Sparsity.of(upperRows.size(), (i, j) -> variant.is(DIAGONAL) ? i == j : i <= j);
        Matrix<T> diagonal = Sparsity.of(l.rows(), (i, j) -> i / blockSize == j / blockSize)
                .fill(l.field(), (variant.is(UNIT_UPPER) ? u : l)::get);
        boolean sparse = Stream.of(lowerColumns, upperRows)
                .allMatch(lines -> (variant.is(TRANSPOSED) ? lines.transpose() : lines).longestRow() <= 2);
        return Outcome.equal("\\Pi A", variant.is(UNPIVOTED) ? a : order.times(a), "LU", l.times(u))
                .and(() -> Outcome.require(
                        triangle.contains(lowerColumns) && triangle.contains(upperRows), "A factor is not triangular."))
                .and(() -> Outcome.equal("\\mathrm{diag}\\,L", diagonal, "I", Matrix.identity(l.field(), l.rows())))
                .and(() -> Outcome.require(sparse, "A line of a factor has more than two entries."))
                .given("U", u)
                .given("L", l)
                .given("A", a);
    }

    private static <T> Sparsity blocksOf(Matrix<T> matrix, int size) {
        return Sparsity.of(
                matrix.rows() / size,
                (i, j) -> !Matrix.of(matrix.field(), size, size, (r, c) -> matrix.get(i * size + r, j * size + c))
                        .isZero());
    }
}
