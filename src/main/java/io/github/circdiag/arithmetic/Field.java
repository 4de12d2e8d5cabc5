package io.github.circdiag.arithmetic;

import java.util.List;

/**
 * A field whose elements have the type {@code T}. Algorithms are written once against this interface, so that the
 * code that is checked exactly is the code that runs in floating point.
 */
public interface Field<T> {
    /** Returns the image of an integer. */
    T of(long value);

    T add(T a, T b);

    T negate(T a);

    T multiply(T a, T b);

    /**
     * Returns a / b.
     *
     * @throws ArithmeticException if b is zero
     */
    T divide(T a, T b);

    /** Returns whether a is exactly zero. */
    boolean isZero(T a);

    default T zero() {
        return of(0);
    }

    default T one() {
        return of(1);
    }

    default T subtract(T a, T b) {
        return add(a, negate(b));
    }

    default T inverse(T a) {
        return divide(one(), a);
    }

    /** Returns the complex conjugate, or a itself in a field that has no conjugation. */
    default T conjugate(T a) {
        return a;
    }

    default boolean equal(T a, T b) {
        return isZero(subtract(a, b));
    }

    /**
     * Returns log₁₀|a|, for choosing pivots and measuring errors: −∞ for zero. In a field with no absolute value, it
     * is 0 for every other element.
     */
    default double log10Abs(T a) {
        return isZero(a) ? Double.NEGATIVE_INFINITY : 0;
    }

    /** Returns a to an integer power, with 0⁰ = 1. */
    default T power(T a, long exponent) {
        T result = one();
        T square = exponent < 0 ? inverse(a) : a;
        for (long rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
            if ((rest & 1) == 1) {
                result = multiply(result, square);
            }
            if (rest != 1) {
                square = multiply(square, square);
            }
        }
        return result;
    }

    default T sum(List<T> terms) {
        return terms.stream().reduce(this::add).orElseGet(this::zero);
    }

    default T product(List<T> factors) {
        return factors.stream().reduce(this::multiply).orElseGet(this::one);
    }

    /** Returns a short text for people, such as {@code 1/2 - 3i}. */
    default String format(T a) {
        return String.valueOf(a);
    }
}
