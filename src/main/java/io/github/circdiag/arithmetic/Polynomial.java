package io.github.circdiag.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A polynomial in one variable over a field. Only exact zeros count as zero, so remainders and common divisors mean
 * something only in exact fields.
 *
 * @param field the field of the coefficients
 * @param coefficients from the constant up; the last is not zero, and the zero polynomial has none
 */
public record Polynomial<T>(Field<T> field, List<T> coefficients) {
    public Polynomial {
        int size = coefficients.size();
        while (size > 0 && field.isZero(coefficients.get(size - 1))) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** Returns the monic polynomial with these roots. */
    public static <T> Polynomial<T> withRoots(Field<T> field, List<T> roots) {
        return roots.stream()
                .map(root -> new Polynomial<>(field, List.of(field.negate(root), field.one())))
                .reduce(new Polynomial<>(field, List.of(field.one())), Polynomial::times);
    }

    /** Returns the polynomial of degree below the number of nodes that agrees there with the function, in O(n³). */
    public static <T> Polynomial<T> through(Field<T> field, List<T> nodes, UnaryOperator<T> function) {
        Matrix<T> powers = Matrix.of(field, nodes.size(), nodes.size(), (i, k) -> field.power(nodes.get(i), k));
        return Elimination.solve(powers, Matrix.ofColumn(field, Lists.map(nodes, function)))
                .map(solution -> new Polynomial<>(field, solution.entries()))
                .orElseThrow(() -> new IllegalArgumentException("the nodes " + nodes + " are not distinct"));
    }

    /** Returns the degree, which is −1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    /** Returns the coefficient of the k-th power, which is zero beyond the degree. */
    public T coefficient(int k) {
        return k < coefficients.size() ? coefficients.get(k) : field.zero();
    }

    public T at(T point) {
        T value = field.zero();
        for (int k = degree(); k >= 0; k--) {
            value = field.add(field.multiply(value, point), coefficients.get(k));
        }
        return value;
    }

    public Polynomial<T> derivative() {
        return tabulate(degree(), k -> field.multiply(field.of(k + 1L), coefficient(k + 1)));
    }

    public Polynomial<T> minus(Polynomial<T> other) {
        return tabulate(
                Math.max(coefficients.size(), other.coefficients.size()),
                k -> field.subtract(coefficient(k), other.coefficient(k)));
    }

    public Polynomial<T> scaled(T factor) {
        return map(field, coefficient -> field.multiply(factor, coefficient));
    }

    public Polynomial<T> times(Polynomial<T> other) {
        return tabulate(
                degree() + other.coefficients.size(),
                k -> field.sum(Lists.tabulate(k + 1, i -> field.multiply(coefficient(i), other.coefficient(k - i)))));
    }

    public Polynomial<T> quotient(Polynomial<T> divisor) {
        List<T> divided = dividedBy(divisor);
        return tabulate(divided.size() - divisor.degree(), k -> divided.get(divisor.degree() + k));
    }

    public Polynomial<T> remainder(Polynomial<T> divisor) {
        return tabulate(Math.min(divisor.degree(), coefficients.size()), dividedBy(divisor)::get);
    }

    /** Returns a greatest common divisor, at no particular scale. */
    public Polynomial<T> gcd(Polynomial<T> other) {
        return other.isZero() ? this : other.gcd(remainder(other));
    }

    /** Returns whether the two have no common root in any extension of the field. */
    public boolean isCoprimeTo(Polynomial<T> other) {
        return gcd(other).degree() == 0;
    }

    /** Returns the image, coefficient by coefficient, in any field. */
    public <U> Polynomial<U> map(Field<U> target, Function<T, U> function) {
        return new Polynomial<>(target, Lists.map(coefficients, function));
    }

    /** Divides in place: the remainder's coefficients come first, and the quotient's after them. */
    private List<T> dividedBy(Polynomial<T> divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException("division by the zero polynomial");
        }
        int width = divisor.degree();
        List<T> work = new ArrayList<>(coefficients);
        for (int low = degree() - width; low >= 0; low--) {
            T multiple = field.divide(work.get(low + width), divisor.coefficient(width));
            work.set(low + width, multiple);
            for (int k = 0; k < width; k++) {
                work.set(low + k, field.subtract(work.get(low + k), field.multiply(multiple, divisor.coefficient(k))));
            }
        }
        return work;
    }

    private Polynomial<T> tabulate(int size, IntFunction<T> coefficient) {
        return new Polynomial<>(field, Lists.tabulate(size, coefficient));
    }
}
