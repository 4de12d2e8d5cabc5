package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Vandermonde;
import java.util.List;

/** Algorithm 1 gives the coefficients of Newton's form. */
public final class DividedDifferences implements Claim {
    private static final Variant SHIFTED = Variant.twin("the products run over $i = 1, \\dots, k$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "divided-differences",
                        "Newton's coefficients",
                        Source.NOTES,
                        "Algorithm 1",
                        "For distinct nodes $x_0, \\dots, x_{n-1}$, Algorithm 1 gives the $C_k$ for which"
                                + " $p(x) = \\sum_k C_k \\prod_{i=0}^{k-1} (x - x_i)$ has $p(x_j) = y_j$. Equivalently, $C_k$ is"
                                + " $y_k - \\sum_{j \\lt k} C_j \\prod_{i \\lt j} (x_k - x_i)$ divided by"
                                + " $\\prod_{i \\lt k} (x_k - x_i)$.")
                .restingOn("vandermonde-determinant");
    }

    @Override
    public List<Check> checks() {
        String description = "Newton's form with the coefficients of Algorithm 1, evaluated at the nodes";
        return List.of(
                Check.of(Kind.SYMBOLIC, description, 1, 4, 5)
                        .once((n, variant) -> law(Points.symbolic(n), variant))
                        .refuting(SHIFTED)
                        .orUndecided(),
                Check.of(Kind.EXACT, description, 1, 10, 32)
                        .sampled(6, Points::sample, DividedDifferences::law)
                        .refuting(SHIFTED)
                        .orUndecided());
    }

    public static <T> Outcome law(Points<T> points, Variant variant) {
        if (points.hasRepeatedNode()) {
            return Outcome.VACUOUS;
        }
        Field<T> field = points.field();
        int first = variant.is(SHIFTED) ? 1 : 0;
        Matrix<T> basis = Matrix.of(field, points.size(), points.size(), (j, k) -> points.product(j, first, first + k));
        List<T> c = Vandermonde.dividedDifferences(field, points.nodes(), points.values());
        return points.shownIn(Outcome.equal(
                "p(x_j)", basis.times(Matrix.ofColumn(field, c)), "y_j", Matrix.ofColumn(field, points.values())));
    }
}
