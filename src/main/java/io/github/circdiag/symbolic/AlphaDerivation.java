package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is left of diag(a) + diag(b)·S = diag(x)·(I + αS)·diag(y) when x and y are eliminated (Theorem 2.10).
 *
 * @param a the indeterminates of the main diagonal
 * @param b those of the diagonal below it
 * @param scaling α, and x and y in terms of it and of x₁, which stays free
 * @param conditions the polynomials in α that must vanish: one, or none for n = 1
 */
public record AlphaDerivation(
        List<Expression> a, List<Expression> b, ShiftScaling<Expression> scaling, List<Expression> conditions) {
    public static AlphaDerivation of(int n) {
        SymjaField field = SymjaField.get();
        List<Expression> a = field.symbols("a", n);
        List<Expression> b = field.symbols("b", n);
        List<Expression> x = field.symbols("x", n);
        List<Expression> y = field.symbols("y", n);
        Expression alpha = field.symbol("alpha");
        Equations equations = new Equations(
                new ShiftScaling<>(x, alpha, y).toMatrix(field),
                PdSum.bidiagonal(field, a, b).toMatrix());
        IntStream.range(0, n).forEach(i -> equations.eliminate(y.get(i), i, i));
        IntStream.range(1, n).forEach(i -> equations.eliminate(x.get(i), i, i - 1));
        UnaryOperator<Expression> solution = equations.solution();
        return new AlphaDerivation(
                a,
                b,
                new ShiftScaling<>(Lists.map(x, solution), alpha, Lists.map(y, solution)),
                Lists.map(equations.remaining(), field::numerator));
    }

    /** Returns each condition, solved for its highest power of α. */
    public Section condition() {
        SymjaField field = SymjaField.get();
        Expression alpha = scaling.alpha();
        return new Section(
                "condition",
                conditions.isEmpty()
                        ? "No condition is left: for n = 1 the shift is the identity, and any alpha but -1 serves."
                        : "The condition that is left:",
                Lists.map(conditions, condition -> {
                    Expression power = field.power(alpha, field.degree(condition, alpha));
                    return new Equation(power, field.remainder(power, condition, alpha));
                }));
    }

    public Section scalings() {
        SymjaField field = SymjaField.get();
        int n = a.size();
        return new Section(
                "scalings",
                "The scalings, for any nonzero x1:",
                Stream.concat(
                                Equation.pairs(field.symbols("x", n), scaling.left()).stream()
                                        .skip(1),
                                Equation.pairs(field.symbols("y", n), scaling.right()).stream())
                        .toList());
    }
}
