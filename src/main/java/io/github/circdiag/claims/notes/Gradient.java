package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Reflector;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gradient of a sum of squares. */
public final class Gradient implements Claim {
    private static final Variant POSITIVE = Variant.twin("the factor $+2$ in place of $-2$");
    private static final Variant SQUARED = Variant.twin("the residual squared, as in (VI)");

    @Override
    public Statement statement() {
        return Statement.of(
                        "gradient",
                        "The gradient of the sum of squares",
                        Source.NOTES,
                        "(VI), corrected",
                        "Let the data be real and $f(t, x)$ be differentiable in $x \\in \\mathbb{R}^n$. Then"
                                + " $\\nabla_x \\sum_i (y_i - f(t_i, x))^2 = -2 \\sum_i (y_i - f(t_i, x)) \\nabla_x f(t_i, x)$,"
                                + " so the last sum vanishes at a minimiser.")
                .withCaveats("Each $f(t_i, \\cdot)$ is checked as a general quadratic. That loses nothing, since both"
                        + " sides depend only on its value and first derivatives at the point.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.SYMBOLIC,
                        "the term linear in $h$ of the sum at $x + h e_j$, against the formula with $\\nabla_x f$ by the power rule, for $n$ parameters and $n + 1$ points",
                        1,
                        3,
                        5)
                .once((n, variant) -> law(n, SymjaField.get().symbols("c", n + 1, monomials(n) + 1), variant))
                .refuting(POSITIVE, SQUARED));
    }

    /** Returns how many monomials of degree at most 2 there are in n variables. */
    public static int monomials(int n) {
        return (n + 1) * (n + 2) / 2;
    }

    /** Row i of the data holds the coefficients of the quadratic f(tᵢ, ·) in n variables, and then yᵢ. */
    public static Outcome law(int n, Matrix<Expression> data, Variant variant) {
        SymjaField field = SymjaField.get();
        List<Expression> x = field.symbols("x", n);
        List<Expression> linear =
                Stream.concat(Stream.of(field.one()), x.stream()).toList();
        List<Expression> basis = IntStream.rangeClosed(0, n)
                .boxed()
                .flatMap(j -> linear.subList(0, j + 1).stream().map(term -> field.multiply(term, linear.get(j))))
                .toList();
        List<Expression> f =
                Matrix.of(field, data.rows(), basis.size(), data::get).apply(basis);
        List<Expression> r = Lists.tabulate(f.size(), i -> field.subtract(data.get(i, basis.size()), f.get(i)));
        Expression squares = Reflector.inner(field, r, r);
        return Outcome.equal(
                "\\nabla_x \\sum_i r_i^2",
                Matrix.ofColumn(field, Lists.map(x, unknown -> slope(squares, unknown))),
                "-2 \\sum_i r_i \\nabla_x f_i",
                Matrix.of(field, n, f.size(), (j, i) -> field.derivative(f.get(i), x.get(j)))
                        .times(Matrix.ofColumn(field, Lists.map(r, e -> field.power(e, variant.is(SQUARED) ? 2 : 1))))
                        .scaled(field.of(variant.is(POSITIVE) ? 2 : -2)));
    }

    /** Differentiates a polynomial by the definition, so that the two sides share no rule. */
    private static Expression slope(Expression polynomial, Expression unknown) {
        SymjaField field = SymjaField.get();
        Expression h = field.symbol("h");
        Expression moved = field.substitute(polynomial, Map.of(unknown, field.add(unknown, h)));
        return new Polynomial<>(field, field.coefficients(moved, h)).coefficient(1);
    }
}
