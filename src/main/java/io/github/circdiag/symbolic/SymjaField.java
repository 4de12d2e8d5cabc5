package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.matheclipse.core.expression.F;

/**
 * The field of rational functions over ℚ in named indeterminates, computed by Symja and its polynomial library JAS.
 * Its zero test is exact, and any number of threads may use it. Indeterminates are their own conjugates.
 *
 * <p>Where a method takes a {@code symbol}, it must be an indeterminate. If Symja answers with something unevaluated,
 * the method throws {@link io.github.circdiag.model.UndecidedException}.
 */
public final class SymjaField implements Field<Expression> {
    private static final SymjaField INSTANCE = new SymjaField();

    private SymjaField() {}

    public static SymjaField get() {
        return INSTANCE;
    }

    /**
     * Runs a computation, and tells a meter the cost of each operation on polynomials before it is done. The meter ends
     * the computation by throwing. Costs count terms, weighted by their length, and never depend on the clock.
     */
    public <R> R metered(LongConsumer meter, Supplier<R> computation) {
        return TermMeter.during(meter, computation);
    }

    /** Returns the indeterminate of this name. */
    public Expression symbol(String name) {
        return Expression.of(Indeterminate.named(name));
    }

    /** Returns the indeterminates named by the stem and 1, 2, …, such as a1 and a2. */
    public List<Expression> symbols(String stem, int count) {
        return Lists.tabulate(count, k -> symbol(stem + (k + 1)));
    }

    /** Returns the matrix of the indeterminates named by the stem, the row and the column, such as a1x2. */
    public Matrix<Expression> symbols(String stem, int rows, int columns) {
        return Matrix.of(this, rows, columns, (i, j) -> symbol(stem + (i + 1) + "x" + (j + 1)));
    }

    @Override
    public Expression of(long value) {
        return Expression.of(SymjaPolynomial.of(new BigRational(value)));
    }

    public Expression of(BigInteger value) {
        return Expression.of(SymjaPolynomial.of(new BigRational(value)));
    }

    @Override
    public Expression add(Expression a, Expression b) {
        return a.plus(b);
    }

    @Override
    public Expression negate(Expression a) {
        return a.negated();
    }

    @Override
    public Expression multiply(Expression a, Expression b) {
        return a.times(b);
    }

    @Override
    public Expression divide(Expression a, Expression b) {
        return a.over(b);
    }

    @Override
    public boolean isZero(Expression a) {
        return a.numerator.isZero();
    }

    /**
     * Returns the indeterminates in a, if it is written as one term over a product of indeterminates. It is then nonzero
     * wherever they all are. A constant has none.
     */
    public Optional<List<Expression>> monomialSymbols(Expression a) {
        boolean monomial =
                a.numerator.length() == 1 && a.factors.keySet().stream().allMatch(f -> f.length() == 1);
        return monomial ? Optional.of(a.variables().map(Expression::of).toList()) : Optional.empty();
    }

    /** Returns the numerator in lowest terms. */
    public Expression numerator(Expression a) {
        return Expression.of(LowestTerms.of(a).numerator);
    }

    /** Returns the denominator in lowest terms. Its first printed term has the coefficient 1. */
    public Expression denominator(Expression a) {
        return Expression.of(LowestTerms.of(a).denominator());
    }

    /**
     * Returns the coefficients of a polynomial in the symbol, from the constant up. The last is not zero.
     *
     * @throws IllegalArgumentException if the symbol occurs in the denominator
     */
    public List<Expression> coefficients(Expression a, Expression symbol) {
        Indeterminate variable = symbol.asVariable();
        Expression lowest = a.dividesBy(variable) ? LowestTerms.of(a) : a;
        if (lowest.dividesBy(variable)) {
            throw new IllegalArgumentException(a + " is not a polynomial in " + symbol);
        }
        List<List<Term>> groups = new ArrayList<>();
        for (Term term : lowest.numerator.terms()) {
            while (groups.size() <= term.degree(variable)) {
                groups.add(new ArrayList<>());
            }
            groups.get(term.degree(variable)).add(term.with(variable, 0));
        }
        return Lists.map(groups, terms -> lowest.withNumerator(SymjaPolynomial.of(terms)));
    }

    /** Returns the degree of a polynomial in the symbol, which is −1 for zero. */
    public int degree(Expression a, Expression symbol) {
        return coefficients(a, symbol).size() - 1;
    }

    /** Returns the partial derivative. */
    public Expression derivative(Expression a, Expression symbol) {
        Indeterminate variable = symbol.asVariable();
        Expression result = a.withNumerator(derivative(a.numerator, variable));
        for (Map.Entry<SymjaPolynomial, Integer> factor : a.factors.entrySet()) {
            Expression rate =
                    Expression.of(derivative(factor.getKey(), variable)).over(Expression.of(factor.getKey()));
            result = subtract(result, a.times(rate).times(of(factor.getValue())));
        }
        return result;
    }

    private static SymjaPolynomial derivative(SymjaPolynomial polynomial, Indeterminate variable) {
        return SymjaPolynomial.of(polynomial.terms().stream()
                .filter(term -> term.degree(variable) > 0)
                .map(term -> new Term(
                                term.coefficient().multiply(new BigRational(term.degree(variable))), term.powers())
                        .with(variable, term.degree(variable) - 1))
                .toList());
    }

    /** Replaces symbols by values, all at once. Throws {@link ArithmeticException} at a pole. */
    public Expression substitute(Expression a, Map<Expression, Expression> values) {
        Map<Indeterminate, Expression> known = new HashMap<>();
        values.forEach((symbol, value) -> known.put(symbol.asVariable(), value));
        return LowestTerms.of(a).evaluate(this, variable -> known.getOrDefault(variable, Expression.of(variable)));
    }

    /** Returns the value in any field, given those of all the symbols. Throws {@link ArithmeticException} at a pole. */
    public <T> T evaluate(Expression a, Field<T> field, Map<Expression, T> values) {
        Valuation<T> valuation = new Valuation<>(field);
        values.forEach(valuation::with);
        return valuation.of(a);
    }

    /**
     * Reduces the numerator and the denominator modulo a polynomial in the symbol. The result agrees with a at every
     * root of the modulus that is no pole, and is zero exactly if the modulus divides a's numerator.
     *
     * @throws ArithmeticException if the modulus divides the denominator
     */
    public Expression remainder(Expression a, Expression modulus, Expression symbol) {
        if (a.dividesBy(symbol.asVariable())) {
            return remainder(numerator(a), modulus, symbol).over(remainder(denominator(a), modulus, symbol));
        }
        return new Polynomial<>(this, coefficients(a, symbol))
                .remainder(new Polynomial<>(this, coefficients(modulus, symbol)))
                .at(symbol);
    }

    /** Returns the minimal polynomial of the primitive n-th roots of unity, in the symbol. */
    public Expression cyclotomic(int n, Expression symbol) {
        return Expression.of(Evaluator.call(
                x -> F.binaryAST2(F.Cyclotomic, F.ZZ(n), x.get(0)), SymjaPolynomial.of(symbol.asVariable())));
    }
}
