package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A polynomial of degree j &lt; n in the cyclic shift, by its diagonals: B[k][c] = A[c + k][c] for k = 0, …, j, with
 * rows counted modulo n.
 */
public record Band<T>(Field<T> field, List<List<T>> diagonals) {
    public Band {
        List<Integer> lengths = Lists.map(diagonals, List::size);
        if (lengths.stream().distinct().count() != 1 || lengths.size() > lengths.get(0)) {
            throw new IllegalArgumentException("a band needs 1 to n diagonals of length n, but has " + lengths);
        }
        diagonals = Lists.map(diagonals, List::copyOf);
    }

    /** Returns the whole of a square matrix, as a band of degree n − 1. */
    public static <T> Band<T> of(Matrix<T> square) {
        return of(square, square.rows() - 1);
    }

    /** Returns the diagonals 0, …, degree of a square matrix. Its other entries are dropped. */
    public static <T> Band<T> of(Matrix<T> square, int degree) {
        int n = square.requireSquare();
        return new Band<>(
                square.field(), Lists.tabulate(degree + 1, k -> Lists.tabulate(n, c -> square.get((c + k) % n, c))));
    }

    /** Returns the band whose column c holds B[0][c], …, B[j][c]. */
    public static <T> Band<T> ofColumns(Field<T> field, List<List<T>> columns) {
        return new Band<>(
                field, Lists.tabulate(columns.get(0).size(), k -> Lists.map(columns, column -> column.get(k))));
    }

    public int size() {
        return diagonals.get(0).size();
    }

    public int degree() {
        return diagonals.size() - 1;
    }

    /** Returns B[k][c]. */
    public T get(int k, int column) {
        return diagonals.get(k).get(column);
    }

    /** Returns B[0][c], …, B[j][c]. */
    public List<T> column(int c) {
        return Lists.map(diagonals, diagonal -> diagonal.get(c));
    }

    /** Returns whether the first and the last diagonal are free of zeros. */
    public boolean hasInvertibleEdges() {
        return Stream.of(0, degree()).flatMap(k -> diagonals.get(k).stream()).noneMatch(field::isZero);
    }

    /**
     * Returns the E, of one degree less, for which (S − diag x)·E equals this band off the main diagonal. This is the
     * back substitution after (4.7). The two agree on the main diagonal too if x solves that system.
     */
    public Band<T> deflate(List<T> x) {
        Deque<List<T>> quotient = new ArrayDeque<>();
        List<T> carry = Collections.nCopies(size(), field.zero());
        for (int k = degree(); k > 0; k--) {
            carry = substituted(k, x, carry);
            quotient.addFirst(carry);
        }
        return new Band<>(field, List.copyOf(quotient));
    }

    private List<T> substituted(int k, List<T> x, List<T> next) {
        return Lists.tabulate(size(), c -> field.add(get(k, c), field.multiply(Lists.cyclic(x, c + k), next.get(c))));
    }

    /** Returns the image, entry by entry, in any field. */
    public <U> Band<U> map(Field<U> target, Function<T, U> function) {
        return new Band<>(target, Lists.map(diagonals, diagonal -> Lists.map(diagonal, function)));
    }

    public Matrix<T> toMatrix() {
        return Matrix.of(field, size(), size(), (i, c) -> {
            int k = Math.floorMod(i - c, size());
            return k > degree() ? field.zero() : get(k, c);
        });
    }

    /** Returns the matrix whose row c holds weight(k, c)·B[k][c] in column c + k. */
    Matrix<T> weightedTranspose(Matrix.Entries<T> weight) {
        List<List<T>> weighted = Lists.tabulate(
                diagonals.size(), k -> Lists.tabulate(size(), c -> field.multiply(weight.at(k, c), get(k, c))));
        return new Band<>(field, weighted).toMatrix().transpose();
    }
}
