package io.github.circdiag.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An exact field with a root of a polynomial adjoined. An element is a polynomial in that root, of a degree below the
 * modulus's. Conjugation is not extended: {@link #conjugate} returns its argument.
 */
public final class ExtensionField<T> implements Field<Polynomial<T>> {
    private final Field<T> base;
    private final Polynomial<T> modulus;
    private final Polynomial<T> zero;

    /** Takes the root's minimal polynomial, at any scale. If that is reducible, the result is no field. */
    public ExtensionField(Polynomial<T> minimal) {
        base = minimal.field();
        modulus = minimal.scaled(base.inverse(minimal.coefficient(minimal.degree())));
        zero = new Polynomial<>(base, List.of());
    }

    /** Returns Φₘ, the minimal polynomial over ℚ of the primitive m-th roots of unity. */
    public static <T> Polynomial<T> cyclotomic(Field<T> field, int m) {
        // Φₘₚ(x) is Φₘ(xᵖ) if the prime p divides m, and Φₘ(xᵖ) / Φₘ(x) if not.
        Polynomial<T> result = new Polynomial<>(field, List.of(field.of(-1), field.one()));
        int rest = m;
        int repeated = 1;
        for (int p = 2; rest > 1; p++) {
            if (rest % p == 0) {
                result = stretched(result, p).quotient(result);
                for (rest /= p; rest % p == 0; rest /= p) {
                    repeated *= p;
                }
            }
        }
        return stretched(result, repeated);
    }

    private static <T> Polynomial<T> stretched(Polynomial<T> p, int power) {
        return new Polynomial<>(
                p.field(),
                Lists.tabulate(
                        p.degree() * power + 1,
                        k -> k % power == 0
                                ? p.coefficient(k / power)
                                : p.field().zero()));
    }

    /** Returns the adjoined root. */
    public Polynomial<T> root() {
        return reduced(new ArrayList<>(List.of(base.zero(), base.one())));
    }

    /** Returns the image of an element of the smaller field. */
    public Polynomial<T> embed(T value) {
        return new Polynomial<>(base, List.of(value));
    }

    @Override
    public Polynomial<T> of(long value) {
        return value == 0 ? zero : embed(base.of(value));
    }

    @Override
    public Polynomial<T> add(Polynomial<T> a, Polynomial<T> b) {
        if (a.degree() < b.degree()) {
            return add(b, a);
        }
        if (b.isZero()) {
            return a;
        }
        List<T> sum = new ArrayList<>(a.coefficients());
        for (int k = 0; k <= b.degree(); k++) {
            accumulate(sum, k, b.coefficient(k));
        }
        return new Polynomial<>(base, sum);
    }

    @Override
    public Polynomial<T> negate(Polynomial<T> a) {
        List<T> negated = new ArrayList<>(a.coefficients());
        negated.replaceAll(c -> base.isZero(c) ? c : base.negate(c));
        return new Polynomial<>(base, negated);
    }

    @Override
    public Polynomial<T> multiply(Polynomial<T> a, Polynomial<T> b) {
        if (a.isZero() || b.isZero()) {
            return zero;
        }
        if (a.degree() + b.degree() == 0) {
            return embed(base.multiply(a.coefficient(0), b.coefficient(0)));
        }
        List<T> product = new ArrayList<>(Collections.nCopies(a.degree() + b.degree() + 1, base.zero()));
        for (int k = 0; k <= a.degree(); k++) {
            if (!base.isZero(a.coefficient(k))) {
                addMultiple(product, k, a.coefficient(k), b.coefficients());
            }
        }
        return reduced(product);
    }

    @Override
    public Polynomial<T> divide(Polynomial<T> a, Polynomial<T> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        // Euclid's algorithm, in which factor · b ≡ rest throughout.
        Polynomial<T> previous = modulus;
        Polynomial<T> rest = b;
        Polynomial<T> previousFactor = zero;
        Polynomial<T> factor = one();
        while (rest.degree() > 0) {
            Polynomial<T> quotient = previous.quotient(rest);
            Polynomial<T> next = previous.minus(quotient.times(rest));
            Polynomial<T> nextFactor = previousFactor.minus(quotient.times(factor));
            previous = rest;
            previousFactor = factor;
            rest = next;
            factor = nextFactor;
        }
        T scale = rest.coefficient(0);
        List<T> result = new ArrayList<>((b.degree() == 0 ? a : multiply(a, factor)).coefficients());
        result.replaceAll(c -> base.divide(c, scale));
        return new Polynomial<>(base, result);
    }

    @Override
    public boolean isZero(Polynomial<T> a) {
        return a.isZero();
    }

    private Polynomial<T> reduced(List<T> coefficients) {
        int width = modulus.degree();
        for (int top = coefficients.size() - 1; top >= width; top--) {
            T leading = coefficients.remove(top);
            if (!base.isZero(leading)) {
                addMultiple(
                        coefficients,
                        top - width,
                        base.negate(leading),
                        modulus.coefficients().subList(0, width));
            }
        }
        return new Polynomial<>(base, coefficients);
    }

    private void addMultiple(List<T> target, int offset, T factor, List<T> source) {
        for (int k = 0; k < source.size(); k++) {
            if (!base.isZero(source.get(k))) {
                accumulate(target, offset + k, base.multiply(factor, source.get(k)));
            }
        }
    }

    private void accumulate(List<T> target, int k, T term) {
        if (!base.isZero(term)) {
            target.set(k, base.isZero(target.get(k)) ? term : base.add(target.get(k), term));
        }
    }
}
