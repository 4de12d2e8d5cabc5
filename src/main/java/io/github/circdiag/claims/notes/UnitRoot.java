package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A primitive n-th root of unity w, for exact checks.
 *
 * @param reduce brings an element to a form in which it is zero only if it is written as zero
 */
public record UnitRoot<T>(Field<T> field, T w, int n, UnaryOperator<T> reduce) {
    /** Returns an indeterminate modulo the cyclotomic polynomial, which stands for every primitive root at once. */
    static UnitRoot<Expression> symbolic(int n) {
        SymjaField field = SymjaField.get();
        Expression w = field.symbol("w");
        Expression modulus = field.cyclotomic(n, w);
        return new UnitRoot<>(field, w, n, value -> field.remainder(value, modulus, w));
    }

    /** Returns all the primitive roots in {@link TransformField}. */
    public static List<UnitRoot<Long>> modular(int n) {
        return IntStream.rangeClosed(1, n)
                .filter(k -> BigInteger.valueOf(k).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE))
                .mapToObj(k ->
                        new UnitRoot<>(TransformField.FIELD, TransformField.root(k, n), n, UnaryOperator.identity()))
                .toList();
    }

    T power(long k) {
        return field.power(w, Math.floorMod(k, n));
    }

    /** Returns the square matrix of the powers w^(step·jk). For the order n and the step 1, it is Φ. */
    Matrix<T> matrix(int order, long step) {
        return Matrix.of(field, order, order, (j, k) -> power(step * j * k));
    }

    Outcome equal(String leftName, Matrix<T> left, String rightName, Matrix<T> right) {
        return Outcome.equal(leftName, left.map(field, reduce), rightName, right.map(field, reduce));
    }
}
