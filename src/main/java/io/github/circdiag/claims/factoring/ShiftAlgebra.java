package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The paper's notation, on dense matrices, so that its formulas can be evaluated just as they are printed. */
final class ShiftAlgebra {
    private ShiftAlgebra() {}

    /** Returns Dᴾ = PᵀDP of (2.1) for P = S to a power, which is −1 for Sᵀ. */
    static <T> Matrix<T> conjugated(Matrix<T> d, int power) {
        Matrix<T> p = Matrix.shift(d.field(), d.rows(), power);
        return p.transpose().times(d).times(p);
    }

    /** Returns Σ DₖSᵏ. */
    static <T> Matrix<T> sum(List<Matrix<T>> coefficients) {
        Field<T> field = coefficients.get(0).field();
        int n = coefficients.get(0).rows();
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> coefficients.get(k).times(Matrix.shift(field, n, k)))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** Returns the n diagonal matrices Dₖ with A = Σ DₖSᵏ. */
    static <T> List<Matrix<T>> coefficients(Matrix<T> a) {
        return Lists.map(PermutationPolynomial.expand(a).coefficients(), d -> Matrix.diagonal(a.field(), d));
    }

    /** Returns I + diag(d)·S. */
    static <T> Matrix<T> unitBidiagonal(Field<T> field, List<T> d) {
        return sum(List.of(Matrix.identity(field, d.size()), Matrix.diagonal(field, d)));
    }

    /**
     * Compares a printed inverse, given as a numerator and a denominator, with Gaussian elimination. The denominator
     * must vanish just when the matrix is singular.
     */
    static <T> Outcome inverts(Matrix<T> matrix, Matrix<T> numerator, T denominator) {
        Field<T> field = matrix.field();
        Optional<Matrix<T>> inverse = Elimination.inverse(matrix);
        if (inverse.isEmpty() || field.isZero(denominator)) {
            return Outcome.require(
                            inverse.isEmpty() && field.isZero(denominator),
                            "The denominator does not vanish just when $A$ is singular.")
                    .given("A", matrix);
        }
        return Outcome.equal(
                        "A^{-1}", inverse.get(), "\\text{the formula}", numerator.scaled(field.inverse(denominator)))
                .given("A", matrix);
    }

    /** Returns the exact rank of the derivative of a map that is affine in each coordinate by itself. */
    static <T> int derivativeRank(Function<List<T>, Matrix<T>> map, List<T> point) {
        Matrix<T> value = map.apply(point);
        Field<T> field = value.field();
        List<List<T>> partials = Lists.tabulate(point.size(), k -> {
            List<T> moved = new ArrayList<>(point);
            moved.set(k, field.add(point.get(k), field.one()));
            return map.apply(moved).minus(value).entries();
        });
        return Elimination.rank(Matrix.ofRows(field, partials));
    }
}
