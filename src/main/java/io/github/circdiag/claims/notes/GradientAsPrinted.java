package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.classic.Reflector;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.Map;

/** The notes' condition (VI) squares the residual, and so fails at the minimiser. */
public final class GradientAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "gradient.as-printed",
                        "The condition (VI) as printed",
                        Source.NOTES,
                        "(VI)",
                        "A minimiser of $\\sum_i (y_i - f(t_i, x))^2$ satisfies"
                                + " $\\sum_i 2 (y_i - f(t_i, x))^2 \\nabla_x f(t_i, x) = 0$.")
                .expecting(Status.REFUTED)
                .withMisprints(
                        "(VI) squares the residual. The next line of the notes drops the square, so nothing later depends on it.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.SYMBOLIC, "(VI) for a constant fitted to $n$ values", 1, 2, 2)
                .once((n, variant) -> law(SymjaField.get().symbols("y", n))));
    }

    /** Fits f(t, x) = x, whose gradient is 1. The minimiser is the root of the derivative of the sum of squares. */
    public static Outcome law(List<Expression> y) {
        SymjaField field = SymjaField.get();
        Expression x = field.symbol("x");
        List<Expression> residuals = Lists.map(y, value -> field.subtract(value, x));
        Expression squares = Reflector.inner(field, residuals, residuals);
        List<Expression> slope = field.coefficients(field.derivative(squares, x), x);
        Expression best = field.negate(field.divide(slope.get(0), slope.get(1)));
        Expression printed = field.substitute(field.multiply(field.of(2), squares), Map.of(x, best));
        return Outcome.require(
                        field.isZero(printed),
                        "For $f(t, x) = x$ the minimiser is the mean, and there the left side of (VI) is not zero.")
                .given("\\sum_i 2 (y_i - x)^2", field, List.of(printed))
                .given("x", field, List.of(best))
                .given("y", field, y);
    }
}
