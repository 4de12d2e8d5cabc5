package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A field with images of a claim's constants at one size, and the best way to multiply and invert in it. It needs
 * no conjugation, which {@link FormulaEvaluator} moves down to the variables. Not for several threads.
 */
public abstract sealed class ValueDomain<T> permits ExactDomain, ResidueDomain, RoughDomain, SymbolicDomain {
    private final int n;
    private final Effort effort;
    private final Map<Integer, T> roots = new HashMap<>();

    ValueDomain(int n, Effort effort) {
        this.n = n;
        this.effort = effort;
    }

    public abstract Field<T> field();

    /** Returns the image of a rational number. */
    abstract T rational(GaussianRational value);

    abstract T imaginaryUnit();

    abstract T omega();

    /** Returns ωᵏ. */
    public final T omega(int k) {
        return roots.computeIfAbsent(
                Math.floorMod(k, n), power -> power == 0 ? field().one() : field().power(omega(), power));
    }

    public final Effort effort() {
        return effort;
    }

    Truth isZero(T value) {
        return Truth.of(field().isZero(value));
    }

    /** Returns the sign of a real number other than zero, if this field has signs. */
    OptionalInt sign(T real) {
        return OptionalInt.empty();
    }

    public Matrix<T> times(Matrix<T> a, Matrix<T> b) {
        effort.spend((long) a.rows() * a.columns() * b.columns());
        return a.times(b);
    }

    public Optional<Matrix<T>> inverse(Matrix<T> square) {
        spendOnElimination(square);
        return Elimination.inverse(square);
    }

    T determinant(Matrix<T> square) {
        spendOnElimination(square);
        return Elimination.determinant(square);
    }

    /** Returns the rank, unless it depends on the values of indeterminates. */
    OptionalInt rank(Matrix<T> matrix) {
        spendOnElimination(matrix);
        return OptionalInt.of(Elimination.rank(matrix));
    }

    private void spendOnElimination(Matrix<T> a) {
        effort.spend(100 + (long) a.rows() * a.columns() * (10 + Math.min(a.rows(), a.columns())));
    }
}
