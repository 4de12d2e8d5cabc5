package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The block form of {@link PdSum}: diag(d)·(p ⊗ I) + diag(e)·(q ⊗ I), with square blocks of one size.
 *
 * @param d the first term's block in each block row
 * @param p the first term's permutation
 * @param e the second term's block in each block row
 * @param q the second term's permutation
 */
public record BlockPdSum<T>(List<Matrix<T>> d, Permutation p, List<Matrix<T>> e, Permutation q) {
    public BlockPdSum {
        IntStream.of(d.size(), e.size(), q.size()).forEach(p::requireSize);
        int size = d.get(0).rows();
        if (Stream.concat(d.stream(), e.stream()).anyMatch(block -> block.rows() != size || block.columns() != size)) {
            throw new IllegalArgumentException("every block must be " + size + " x " + size);
        }
    }

    public int blockSize() {
        return d.get(0).rows();
    }

    /**
     * Returns the LU factorization with whole blocks as pivots, in O(n) operations on blocks. It exists whenever the
     * sum is nonsingular and both terms are block monomial, that is, all 2n blocks are invertible.
     *
     * @throws SingularException if a block column has no invertible pivot. If some of the blocks are singular, that
     *     can happen although the sum is not
     */
    public SparseLu<Matrix<T>> lu() {
        return new SparseLu<>(ring(), d, p, e, q);
    }

    public Matrix<T> toMatrix() {
        Matrix<T> zero = ring().zero();
        return flatten((i, j) -> (p.image(j) == i ? d.get(i) : zero).plus(q.image(j) == i ? e.get(i) : zero));
    }

    /** Returns the matrix with these blocks, laid out as this one's are. */
    public Matrix<T> flatten(Matrix.Entries<Matrix<T>> blocks) {
        int n = p.size();
        int size = blockSize();
        List<Matrix<T>> all = Lists.tabulate(n * n, k -> blocks.at(k / n, k % n));
        return Matrix.of(
                d.get(0).field(),
                n * size,
                n * size,
                (i, j) -> all.get(i / size * n + j / size).get(i % size, j % size));
    }

    private Ring<Matrix<T>> ring() {
        return Ring.blocks(d.get(0).field(), blockSize());
    }
}
