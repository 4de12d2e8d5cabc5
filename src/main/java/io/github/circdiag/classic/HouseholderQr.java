package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The notes' QR factorization of an m × n matrix with m ≥ n, in about 2mn² − 2n³/3 operations. It departs from them
 * in two ways: entries may be complex, and α takes the phase of x₁, so that v = x + α·e₁ suffers no cancellation.
 */
public final class HouseholderQr<T> {
    private final Field<T> field;
    private final List<Reflector<T>> reflectors = new ArrayList<>();
    private final Matrix<T> r;

    /** Factors the matrix, given the square root of its field's nonnegative numbers. */
    public HouseholderQr(Matrix<T> a, UnaryOperator<T> sqrt) {
        int n = a.columns();
        if (a.rows() < n) {
            throw new IllegalArgumentException("QR needs at least " + n + " rows, but there are " + a.rows());
        }
        field = a.field();
        List<List<T>> columns = Lists.tabulate(n, j -> new ArrayList<>(a.column(j)));
        for (int k = 0; k < n; k++) {
            List<T> x = columns.get(k).subList(k, a.rows());
            T alpha = field.multiply(phase(x.get(0), sqrt), sqrt.apply(Reflector.inner(field, x, x)));
            reflectors.add(Reflector.of(field, x, alpha));
            x.set(0, field.negate(alpha));
            for (List<T> column : columns.subList(k + 1, n)) {
                reflect(k, column);
            }
        }
        r = Matrix.of(field, n, n, (i, j) -> i <= j ? columns.get(j).get(i) : field.zero());
    }

    /** Returns the upper triangular n × n factor. */
    public Matrix<T> r() {
        return r;
    }

    /** Returns Q*y, with all m entries. */
    public List<T> applyAdjoint(List<T> y) {
        List<T> result = new ArrayList<>(y);
        for (int k = 0; k < reflectors.size(); k++) {
            reflect(k, result);
        }
        return List.copyOf(result);
    }

    /** Returns the x that minimises ‖Ax − y‖, for A of full column rank. */
    public List<T> solve(List<T> y) {
        return backSubstitute(r, applyAdjoint(y));
    }

    /**
     * Solves an upper triangular n × n system against the first n entries of b.
     *
     * @throws ArithmeticException if the diagonal has a zero
     */
    public static <T> List<T> backSubstitute(Matrix<T> upper, List<T> b) {
        Field<T> field = upper.field();
        List<T> x = new ArrayList<>(b.subList(0, upper.rows()));
        for (int i = x.size() - 1; i >= 0; i--) {
            T rest = x.get(i);
            for (int j = i + 1; j < x.size(); j++) {
                rest = field.subtract(rest, field.multiply(upper.get(i, j), x.get(j)));
            }
            x.set(i, field.divide(rest, upper.get(i, i)));
        }
        return List.copyOf(x);
    }

    private T phase(T z, UnaryOperator<T> sqrt) {
        return field.isZero(z) ? field.one() : field.divide(z, sqrt.apply(field.multiply(field.conjugate(z), z)));
    }

    private void reflect(int k, List<T> column) {
        List<T> tail = column.subList(k, column.size());
        Collections.copy(tail, reflectors.get(k).apply(tail));
    }
}
