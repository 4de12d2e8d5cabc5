package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.Matrix;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The neighbouring diagonals {@code first, …, first + degree} of a matrix, counted downwards and cyclically. A matrix
 * that is zero elsewhere is S^first times a polynomial in S of that degree.
 */
record Window(int first, int degree) {
    /** Returns the narrowest window outside which no entry's logarithm is above the given one. */
    static <T> Window narrowest(Matrix<T> matrix, double negligible) {
        int n = matrix.rows();
        int[] occupied = IntStream.range(0, n)
                .filter(k ->
                        diagonal(matrix, k).anyMatch(entry -> matrix.field().log10Abs(entry) > negligible))
                .toArray();
        Window best = new Window(0, n - 1);
        for (int k = 0; k < occupied.length; k++) {
            int degree = Math.floorMod(occupied[(k + occupied.length - 1) % occupied.length] - occupied[k], n);
            if (degree < best.degree) {
                best = new Window(occupied[k], degree);
            }
        }
        return best;
    }

    /** Returns the number of zeros on the two outer diagonals. Theorem 4.3 cannot split a band that has any. */
    <T> long outerZeros(Matrix<T> matrix) {
        return Stream.concat(diagonal(matrix, first), diagonal(matrix, first + degree))
                .filter(matrix.field()::isZero)
                .count();
    }

    private static <T> Stream<T> diagonal(Matrix<T> matrix, int k) {
        return IntStream.range(0, matrix.rows()).mapToObj(c -> matrix.get((c + k) % matrix.rows(), c));
    }
}
