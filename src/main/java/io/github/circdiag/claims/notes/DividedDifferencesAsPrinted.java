package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.classic.Vandermonde;
import java.util.List;

/** Two of the formulas before Algorithm 1 have wrong denominators. */
public final class DividedDifferencesAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "divided-differences.as-printed",
                        "The printed denominators of Newton's coefficients",
                        Source.NOTES,
                        "before Algorithm 1",
                        "With the numerator $y_k - \\sum_{j \\lt k} C_j \\prod_{i \\lt j} (x_k - x_i)$, the denominator of"
                                + " $C_2$ is $x_2 - x_1$, and that of $C_{n-1}$ is $\\prod_{i=0}^{n-1} (x_{n-1} - x_i)$.")
                .expecting(Status.REFUTED)
                .withMisprints(
                        "The denominator of $C_2$ lacks the factor $x_2 - x_0$. That of $C_{n-1}$ has a factor too many, which is zero."
                                + " Algorithm 1 itself is printed correctly.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the printed denominators against each numerator over its $C_k$", List.of(3))
                        .once((n, variant) -> law(Points.symbolic(n))));
    }

    /** There are at least three points. */
    public static <T> Outcome law(Points<T> points) {
        if (points.hasRepeatedNode()) {
            return Outcome.VACUOUS;
        }
        Field<T> field = points.field();
        int last = points.size() - 1;
        List<T> c = Vandermonde.dividedDifferences(field, points.nodes(), points.values());
        if (field.isZero(c.get(2)) || field.isZero(c.get(last))) {
            return Outcome.VACUOUS;
        }
        List<T> needed = Lists.map(List.of(2, last), k -> {
            T known = field.sum(Lists.tabulate(k, j -> field.multiply(c.get(j), points.product(k, 0, j))));
            return field.divide(field.subtract(points.values().get(k), known), c.get(k));
        });
        List<T> printed = List.of(points.product(2, 1, 2), points.product(last, 0, last + 1));
        return Outcome.require(
                        Matrix.ofColumn(field, printed).equalTo(Matrix.ofColumn(field, needed)),
                        "The denominators of $C_2$ (above) and $C_{n-1}$ (below) are not those that Newton's form needs.")
                .given("\\text{needed}", field, needed)
                .given("\\text{printed}", field, printed)
                .given("x", field, points.nodes());
    }
}
