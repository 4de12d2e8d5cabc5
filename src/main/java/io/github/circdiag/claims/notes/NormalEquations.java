package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Reflector;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;

/** The minimisers of a linear model are the solutions of the normal equations. */
public final class NormalEquations implements Claim {
    private static final Variant ADDED = Variant.twin("$\\Phi x + y$ in place of $\\Phi x - y$");
    private static final Variant TRANSPOSED = Variant.twin("$\\Phi^T$ for complex data too");

    @Override
    public Statement statement() {
        return Statement.of(
                        "normal-equations",
                        "The normal equations",
                        Source.NOTES,
                        "(++)",
                        "For any complex $m \\times n$ matrix $\\Phi$, the equations $\\Phi^{\\ast} \\Phi x = \\Phi^{\\ast} y$"
                                + " have a solution, and their solutions are the minimisers of $\\lVert \\Phi x - y \\rVert$:"
                                + " for each of them, $\\lVert \\Phi (x + d) - y \\rVert^2 = \\lVert \\Phi x - y \\rVert^2"
                                + " + \\lVert \\Phi d \\rVert^2$. For real data, $\\Phi^{\\ast} = \\Phi^T$.")
                .restingOn("gradient")
                .withMisprints("In the line before (++), the outer sum runs over $j = 1, \\dots, n$. It should run over"
                        + " $i = 1, \\dots, m$.")
                .withUnstatedHypothesis("The notes write $\\Phi^T$, which is right only for real data.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the gradient of the sum of squares against $2 \\Phi^T (\\Phi x - y)$, with $m = n + 2$",
                                1,
                                4,
                                8)
                        .once(NormalEquations::gradientLaw)
                        .refuting(ADDED),
                Check.of(
                                Kind.EXACT,
                                "the identity for the squared norms, at any rank and with $m \\le n + 3$",
                                1,
                                5,
                                12)
                        .sampled(
                                12,
                                (n, random) -> {
                                    int m = random.nextInt(1, n + 4);
                                    return new Instance(
                                            Samples.matrix(m, n, random, Samples::small),
                                            Samples.vector(m, random, Samples::small),
                                            Samples.vector(n, random, Samples::small));
                                },
                                NormalEquations::law)
                        .refuting(TRANSPOSED));
    }

    /** A model, its data, and a step away from the solution. */
    public record Instance(Matrix<GaussianRational> phi, List<GaussianRational> y, List<GaussianRational> d) {}

    public static Outcome law(Instance instance, Variant variant) {
        Matrix<GaussianRational> phi = instance.phi();
        int n = phi.columns();
        Matrix<GaussianRational> augmented = Matrix.of(
                QI,
                phi.rows(),
                n + 1,
                (i, j) -> j < n ? phi.get(i, j) : QI.negate(instance.y().get(i)));
        // A solution x gives the kernel vector (x, 1) of Φ*[Φ, −y].
        List<List<GaussianRational>> solutions =
                Elimination.kernel((variant.is(TRANSPOSED) ? phi.transpose() : phi.adjoint()).times(augmented)).stream()
                        .filter(vector -> !QI.isZero(vector.get(n)))
                        .toList();
        if (solutions.isEmpty()) {
            return Outcome.fails("The equations have no solution.").given("\\Phi", phi);
        }
        List<GaussianRational> residual = augmented.apply(solutions.get(0));
        List<GaussianRational> step = phi.apply(instance.d());
        return Outcome.equal(
                        QI,
                        "\\lVert \\Phi (x + d) - y \\rVert^2",
                        square(Lists.tabulate(step.size(), i -> QI.add(residual.get(i), step.get(i)))),
                        "\\lVert \\Phi x - y \\rVert^2 + \\lVert \\Phi d \\rVert^2",
                        QI.add(square(residual), square(step)))
                .given("d", QI, instance.d())
                .given("y", QI, instance.y())
                .given("\\Phi", phi);
    }

    private static Outcome gradientLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        Matrix<Expression> phi = field.symbols("p", n + 2, n);
        List<Expression> x = field.symbols("x", n);
        Matrix<Expression> fitted = phi.times(Matrix.ofColumn(field, x));
        Matrix<Expression> y = Matrix.ofColumn(field, field.symbols("y", n + 2));
        List<Expression> residual = fitted.minus(y).entries();
        Expression squares = Reflector.inner(field, residual, residual);
        return Outcome.equal(
                "\\nabla_x \\lVert \\Phi x - y \\rVert^2",
                Matrix.ofColumn(field, Lists.map(x, unknown -> field.derivative(squares, unknown))),
                "2 \\Phi^T (\\Phi x - y)",
                phi.transpose()
                        .times(variant.is(ADDED) ? fitted.plus(y) : fitted.minus(y))
                        .scaled(field.of(2)));
    }

    private static GaussianRational square(List<GaussianRational> vector) {
        return Reflector.inner(QI, vector, vector);
    }
}
