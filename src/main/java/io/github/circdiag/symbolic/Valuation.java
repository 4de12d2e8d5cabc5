package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Values in some field for indeterminates, through which a solution is put back into derived formulas. */
public final class Valuation<T> {
    private final Field<T> field;
    private final Map<Indeterminate, T> values = new HashMap<>();

    public Valuation(Field<T> field) {
        this.field = field;
    }

    /** Sets the value of an indeterminate, and returns this valuation. */
    public Valuation<T> with(Expression symbol, T value) {
        values.put(symbol.asVariable(), value);
        return this;
    }

    /** Sets the value of each indeterminate, and returns this valuation. */
    public Valuation<T> with(List<Expression> symbols, List<T> numbers) {
        IntStream.range(0, symbols.size()).forEach(k -> with(symbols.get(k), numbers.get(k)));
        return this;
    }

    /** Returns the value. Throws {@link ArithmeticException} at a pole. */
    public T of(Expression expression) {
        return LowestTerms.of(expression).evaluate(field, this::value);
    }

    /** Returns log₁₀ of the largest residual of equations "expression = 0", each relative to its largest term. */
    public double log10Residual(List<Expression> equations) {
        return equations.stream().mapToDouble(this::log10Residual).reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    private double log10Residual(Expression equation) {
        List<T> terms = Lists.map(equation.numerator.terms(), term -> term.evaluate(field, this::value));
        T sum = field.sum(terms);
        return field.isZero(sum)
                ? Double.NEGATIVE_INFINITY
                : field.log10Abs(sum)
                        - terms.stream().mapToDouble(field::log10Abs).max().orElseThrow();
    }

    private T value(Indeterminate variable) {
        T value = values.get(variable);
        if (value == null) {
            throw new IllegalArgumentException(variable.name() + " has no value");
        }
        return value;
    }
}
