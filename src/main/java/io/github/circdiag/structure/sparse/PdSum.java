package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * A sum D₁P₁ + D₂P₂ of two PD matrices, as in (2.3), stored in O(n).
 *
 * @param first D₁P₁
 * @param second D₂P₂
 */
public record PdSum<T>(PdMatrix<T> first, PdMatrix<T> second) {
    public PdSum {
        first.permutation().requireSize(second.size());
    }

    /** Returns diag(a) + diag(b)·S: row i has a[i] in column i and b[i] in column i − 1, cyclically. */
    public static <T> PdSum<T> bidiagonal(Field<T> field, List<T> a, List<T> b) {
        return new PdSum<>(
                new PdMatrix<>(field, a, Permutation.identity(a.size())),
                new PdMatrix<>(field, b, Permutation.shift(b.size(), 1)));
    }

    /** Writes a square matrix as such a sum, or returns nothing if it is not one. Only exact zeros count as zero. */
    public static <T> Optional<PdSum<T>> recognise(Matrix<T> matrix) {
        Field<T> field = matrix.field();
        return Sparsity.of(matrix).coverByTwo().map(cover -> {
            Permutation p = cover.get(0);
            Permutation q = cover.get(1);
            List<T> onP = Lists.tabulate(p.size(), j -> matrix.get(p.image(j), j));
            List<T> onQ =
                    Lists.tabulate(q.size(), j -> q.image(j) == p.image(j) ? field.zero() : matrix.get(q.image(j), j));
            return new PdSum<>(PdMatrix.ofColumnScales(field, p, onP), PdMatrix.ofColumnScales(field, q, onQ));
        });
    }

    public Field<T> field() {
        return first.field();
    }

    public int size() {
        return first.size();
    }

    public List<T> apply(List<T> vector) {
        List<T> a = first.apply(vector);
        List<T> b = second.apply(vector);
        return Lists.tabulate(size(), i -> field().add(a.get(i), b.get(i)));
    }

    /** Returns the determinant in O(n) and with no division, by (2.6) on each cycle. */
    public T determinant() {
        List<T> blocks = Lists.map(CycleForm.of(this).blocks(), block -> block.determinant(field()));
        return field().multiply(field().of(first.permutation().sign()), field().product(blocks));
    }

    /**
     * Returns the partially pivoted LU factorization of Proposition 2.5.
     *
     * @throws SingularException if a pivot is exactly zero
     */
    public SparseLu<T> lu() {
        return new SparseLu<>(
                Ring.scalars(field()), first.diagonal(), first.permutation(), second.diagonal(), second.permutation());
    }

    /**
     * Returns the x with Ax = b, in O(n) time and memory.
     *
     * @throws SingularException if a pivot is exactly zero
     */
    public List<T> solve(List<T> b) {
        return lu().solve(b);
    }

    /**
     * Returns the inverse, which is dense, in O(n²).
     *
     * @throws SingularException if a pivot is exactly zero
     */
    public Matrix<T> inverse() {
        SparseLu<T> lu = lu();
        Matrix<T> identity = Matrix.identity(field(), size());
        List<List<T>> columns = Lists.tabulate(size(), j -> lu.solve(identity.row(j)));
        return Matrix.ofRows(field(), columns).transpose();
    }

    public Matrix<T> toMatrix() {
        return first.toMatrix().plus(second.toMatrix());
    }
}
