package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import java.util.List;

/** An equation between two rational functions. */
public record Equation(Expression left, Expression right) {
    /** Returns the equations {@code left[k] = right[k]}. */
    static List<Equation> pairs(List<Expression> left, List<Expression> right) {
        return Lists.tabulate(left.size(), k -> new Equation(left.get(k), right.get(k)));
    }

    /** Returns the equations that set each expression to zero. */
    static List<Equation> zeros(List<Expression> expressions) {
        return Lists.map(
                expressions, left -> new Equation(left, SymjaField.get().zero()));
    }

    public String latex() {
        return left.latex() + " = " + right.latex();
    }

    @Override
    public String toString() {
        return left + " = " + right;
    }
}
