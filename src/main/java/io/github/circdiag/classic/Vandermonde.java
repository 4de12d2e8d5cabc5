package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.List;

/** The notes' Algorithms 1 and 2, due to Björck and Pereyra. Together they take 5n(n − 1)/2 operations. */
public final class Vandermonde {
    private Vandermonde() {}

    /** Returns the matrix whose row i is (1, tᵢ, tᵢ², …). */
    public static <T> Matrix<T> matrix(Field<T> field, List<T> nodes, int columns) {
        return Matrix.of(field, nodes.size(), columns, (i, j) -> field.power(nodes.get(i), j));
    }

    /**
     * Returns the coefficients, from the constant up, of the polynomial of degree below n through n points.
     *
     * @throws ArithmeticException if a node is repeated
     */
    public static <T> List<T> solve(Field<T> field, List<T> nodes, List<T> values) {
        return expand(field, nodes, dividedDifferences(field, nodes, values));
    }

    /** Algorithm 1: returns the Cₖ for which Σ Cₖ(t − t₀)⋯(t − tₖ₋₁) takes the given values. */
    public static <T> List<T> dividedDifferences(Field<T> field, List<T> nodes, List<T> values) {
        if (nodes.size() != values.size()) {
            throw new IllegalArgumentException(nodes.size() + " nodes, but " + values.size() + " values");
        }
        List<T> c = new ArrayList<>(values);
        for (int order = 1; order < c.size(); order++) {
            for (int i = c.size() - 1; i >= order; i--) {
                T rise = field.subtract(c.get(i), c.get(i - 1));
                c.set(i, field.divide(rise, field.subtract(nodes.get(i), nodes.get(i - order))));
            }
        }
        return List.copyOf(c);
    }

    /** Algorithm 2: turns Newton's coefficients into those of the powers of t. */
    public static <T> List<T> expand(Field<T> field, List<T> nodes, List<T> newton) {
        List<T> a = new ArrayList<>(newton);
        for (int k = a.size() - 2; k >= 0; k--) {
            for (int i = k; i < a.size() - 1; i++) {
                a.set(i, field.subtract(a.get(i), field.multiply(nodes.get(k), a.get(i + 1))));
            }
        }
        return List.copyOf(a);
    }

    /** Returns a₀ + a₁t + a₂t² + …, by Horner's rule. */
    public static <T> T evaluate(Field<T> field, List<T> coefficients, T t) {
        T value = field.zero();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            value = field.add(coefficients.get(k), field.multiply(value, t));
        }
        return value;
    }
}
