package io.github.circdiag.certify;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The map from the values of K factors to the leading block of their product, less a matrix A, in ball arithmetic.
 * Equation (i, j) is scaled by a power of two for row i and one for column j, so that a graded matrix does no harm.
 */
final class ProductMap {
    private final List<Factor> factors;
    private final ComplexMatrix matrix;
    private final int n;
    private final int[] rowPowers;
    private final int[] columnPowers;

    ProductMap(List<Factor> factors, ComplexMatrix matrix) {
        this.factors = factors;
        this.matrix = matrix;
        n = factors.get(0).values().size();
        rowPowers = powers(factors.get(0));
        columnPowers = powers(factors.get(factors.size() - 1));
        BallField field = new BallField(Long.SIZE);
        int overall = power(target(field).entries().stream());
        Arrays.setAll(rowPowers, i -> rowPowers[i] + overall);
    }

    private int[] powers(Factor outer) {
        BallField field = new BallField(Long.SIZE);
        return IntStream.range(0, n)
                .map(i -> outer.type() == Factor.Type.DIAGONAL ? power(Stream.of(field.entry(outer.values(), i))) : 0)
                .toArray();
    }

    /** Returns the power of two of the largest centre, or 0 if all are zero. */
    static int power(Stream<Ball> balls) {
        return (int) Math.ceil(balls.mapToDouble(Ball::logCentre)
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    int n() {
        return n;
    }

    boolean isCirculant(int k) {
        return factors.get(k).type() == Factor.Type.CIRCULANT;
    }

    /** Returns the values of the given factors. */
    List<List<Ball>> given(BallField field) {
        return Lists.map(factors, factor -> Lists.tabulate(n, t -> field.entry(factor.values(), t)));
    }

    /** Returns the scaled equations' left sides, row after row. */
    List<Ball> residual(BallField field, List<List<Ball>> values) {
        int last = factors.size() - 1;
        return prefixes(field, values)
                .get(last)
                .times(factor(field, values, last))
                .times(rightEnd(field))
                .minus(target(field))
                .entries();
    }

    /** Returns for each factor the product of those to its left, with the rows cut and scaled. */
    List<Matrix<Ball>> prefixes(BallField field, List<List<Ball>> values) {
        List<Matrix<Ball>> products = new ArrayList<>();
        products.add(Matrix.of(
                field, matrix.rows(), n, (i, j) -> field.of(i == j ? 1 : 0).scaled(-rowPowers[i])));
        for (int k = 0; k < factors.size() - 1; k++) {
            products.add(products.get(k).times(factor(field, values, k)));
        }
        return products;
    }

    /** Returns for each factor the product of those to its right, with the columns cut and scaled. */
    List<Matrix<Ball>> suffixes(BallField field, List<List<Ball>> values) {
        Deque<Matrix<Ball>> products = new ArrayDeque<>(List.of(rightEnd(field)));
        for (int k = factors.size() - 1; k > 0; k--) {
            products.addFirst(factor(field, values, k).times(products.getFirst()));
        }
        return List.copyOf(products);
    }

    private Matrix<Ball> rightEnd(BallField field) {
        return Matrix.of(
                field, n, matrix.columns(), (i, j) -> field.of(i == j ? 1 : 0).scaled(-columnPowers[j]));
    }

    private Matrix<Ball> factor(BallField field, List<List<Ball>> values, int k) {
        return isCirculant(k) ? Matrix.circulant(field, values.get(k)) : Matrix.diagonal(field, values.get(k));
    }

    private Matrix<Ball> target(BallField field) {
        return Matrix.of(
                field,
                matrix.rows(),
                matrix.columns(),
                (i, j) -> field.entry(matrix.entries(), i * matrix.columns() + j)
                        .scaled(-rowPowers[i] - columnPowers[j]));
    }
}
