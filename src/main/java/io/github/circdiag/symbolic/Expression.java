package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import io.github.circdiag.arithmetic.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rational function over ℚ, made by {@link SymjaField}: an expanded polynomial over a product of
 * polynomials that are not zero. It is zero exactly if that numerator has no term, whether or not all common factors
 * have been cancelled. So arithmetic cancels by trial division alone, and never pays for a greatest common divisor.
 */
public final class Expression {
    final SymjaPolynomial numerator;

    /** The denominator's factors and their exponents. None is constant, and each starts with the coefficient 1. */
    final Map<SymjaPolynomial, Integer> factors;

    private Expression(SymjaPolynomial numerator, Map<SymjaPolynomial, Integer> factors) {
        this.numerator = numerator;
        this.factors = factors;
    }

    static Expression of(SymjaPolynomial polynomial) {
        return new Expression(polynomial, Map.of());
    }

    static Expression of(Indeterminate variable) {
        return of(SymjaPolynomial.of(variable));
    }

    /** Returns the fraction, less the factors that divide its numerator. */
    private static Expression of(SymjaPolynomial numerator, Map<SymjaPolynomial, Integer> factors) {
        Map<SymjaPolynomial, Integer> left = new LinkedHashMap<>();
        SymjaPolynomial rest = numerator;
        for (Map.Entry<SymjaPolynomial, Integer> factor : factors.entrySet()) {
            for (int exponent = factor.getValue(); exponent > 0; exponent--) {
                Optional<SymjaPolynomial> quotient = rest.over(factor.getKey());
                if (quotient.isEmpty()) {
                    left.put(factor.getKey(), exponent);
                    break;
                }
                rest = quotient.get();
            }
        }
        return new Expression(rest, left);
    }

    /** Returns another polynomial over this denominator. */
    Expression withNumerator(SymjaPolynomial other) {
        return of(other, factors);
    }

    Expression plus(Expression other) {
        Map<SymjaPolynomial, Integer> common = merged(factors, other.factors, Math::max);
        return of(numeratorOver(common).plus(other.numeratorOver(common)), common);
    }

    Expression negated() {
        return new Expression(numerator.times(BigRational.ONE.negate()), factors);
    }

    Expression times(Expression other) {
        Expression left = of(numerator, other.factors);
        Expression right = of(other.numerator, factors);
        return new Expression(left.numerator.times(right.numerator), merged(left.factors, right.factors, Integer::sum));
    }

    Expression over(Expression divisor) {
        if (divisor.numerator.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        // Split the new denominator as far as variables and the factors already met divide it.
        Set<SymjaPolynomial> candidates = new LinkedHashSet<>();
        divisor.numerator.firstTerm().powers().keySet().forEach(v -> candidates.add(SymjaPolynomial.of(v)));
        candidates.addAll(factors.keySet());
        Map<SymjaPolynomial, Integer> below = new LinkedHashMap<>();
        SymjaPolynomial rest = divisor.numerator;
        for (SymjaPolynomial candidate : candidates) {
            for (var quotient = rest.over(candidate); quotient.isPresent(); quotient = rest.over(candidate)) {
                rest = quotient.get();
                below.merge(candidate, 1, Integer::sum);
            }
        }
        BigRational scale = rest.firstTerm().coefficient().inverse();
        if (!rest.variables().isEmpty()) {
            below.merge(rest.times(scale), 1, Integer::sum);
        }
        Map<SymjaPolynomial, Integer> common = merged(factors, divisor.factors, Math::max);
        Map<SymjaPolynomial, Integer> all = merged(below, missing(common, divisor.factors), Integer::sum);
        return of(numeratorOver(common).times(scale), all);
    }

    /** Returns the variables that occur in this form, some of them more than once. */
    Stream<Indeterminate> variables() {
        return Stream.concat(Stream.of(numerator), factors.keySet().stream())
                .flatMap(polynomial -> polynomial.variables().stream());
    }

    boolean mentions(Indeterminate variable) {
        return numerator.variables().contains(variable) || dividesBy(variable);
    }

    boolean dividesBy(Indeterminate variable) {
        return !factors.isEmpty()
                && factors.keySet().stream()
                        .anyMatch(factor -> factor.variables().contains(variable));
    }

    /** Returns the indeterminate that this expression is, or throws {@link IllegalArgumentException}. */
    Indeterminate asVariable() {
        return numerator.variables().stream()
                .findFirst()
                .filter(variable -> factors.isEmpty() && numerator.equals(SymjaPolynomial.of(variable)))
                .orElseThrow(() -> new IllegalArgumentException(this + " is not an indeterminate"));
    }

    /** Returns the value of this form in any field. */
    <T> T evaluate(Field<T> field, Function<Indeterminate, T> values) {
        T result = numerator.evaluate(field, values);
        for (Map.Entry<SymjaPolynomial, Integer> factor : factors.entrySet()) {
            T below = factor.getKey().evaluate(field, values);
            for (int k = 0; k < factor.getValue(); k++) {
                result = field.divide(result, below);
            }
        }
        return result;
    }

    /** Returns the denominator, multiplied out. */
    SymjaPolynomial denominator() {
        return multiplied(SymjaPolynomial.of(BigRational.ONE), factors);
    }

    private SymjaPolynomial numeratorOver(Map<SymjaPolynomial, Integer> common) {
        return multiplied(numerator, missing(common, factors));
    }

    private static SymjaPolynomial multiplied(SymjaPolynomial start, Map<SymjaPolynomial, Integer> factors) {
        return factors.entrySet().stream()
                .flatMap(factor -> Collections.nCopies(factor.getValue(), factor.getKey()).stream())
                .reduce(start, SymjaPolynomial::times);
    }

    private static Map<SymjaPolynomial, Integer> missing(
            Map<SymjaPolynomial, Integer> whole, Map<SymjaPolynomial, Integer> part) {
        return merged(whole, part, (all, some) -> all - some);
    }

    private static Map<SymjaPolynomial, Integer> merged(
            Map<SymjaPolynomial, Integer> first, Map<SymjaPolynomial, Integer> second, BinaryOperator<Integer> both) {
        Map<SymjaPolynomial, Integer> merged = new LinkedHashMap<>(first);
        second.forEach((factor, exponent) -> merged.merge(factor, exponent, both));
        merged.values().removeIf(exponent -> exponent == 0);
        return merged;
    }

    /** Returns LaTeX such as <code>\frac{a_{1} \alpha^{2}}{1 + b_{1,2}}</code>. */
    public String latex() {
        return Notation.LATEX.write(this);
    }

    /** Returns ASCII text such as {@code a1*alpha^2/(1 + b1x2)}, which algebra systems can parse. */
    @Override
    public String toString() {
        return Notation.TEXT.write(this);
    }

    /** Returns whether the two are the same rational function. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that
                && plus(that.negated()).numerator.isZero();
    }

    /** Depends on the quotient of the first terms' monomials, which no common factor changes. */
    @Override
    public int hashCode() {
        return numerator.isZero() ? 0 : weight(numerator) - weight(denominator());
    }

    private static int weight(SymjaPolynomial polynomial) {
        return polynomial.firstTerm().powers().entrySet().stream()
                .mapToInt(power -> power.getKey().name().hashCode() * power.getValue())
                .sum();
    }
}
