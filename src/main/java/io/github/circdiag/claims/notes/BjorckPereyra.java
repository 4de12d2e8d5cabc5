package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Vandermonde;
import java.util.List;

/** Algorithms 1 and 2 solve a Vandermonde system in O(n²). */
public final class BjorckPereyra implements Claim {
    private static final Variant TRANSPOSED = Variant.twin("they solve $\\Phi^T a = y$");
    private static final Variant NEWTON = Variant.twin("Algorithm 1 alone gives $a$");
    private static final Variant FASTER = Variant.twin("at most $10 n \\log_2 n$ operations");
    private static final List<Integer> SIZES = Growth.powersOfTwo(2, 256);

    @Override
    public Statement statement() {
        return Statement.of(
                        "bjorck-pereyra",
                        "A Vandermonde system in quadratic time",
                        Source.NOTES,
                        "Algorithms 1 and 2, Remark (1)",
                        "For $n$ distinct nodes, Algorithm 1 followed by Algorithm 2 gives the solution of $\\Phi a = y$,"
                                + " in at most $5n(n-1)/2$ arithmetic operations.")
                .restingOn("divided-differences");
    }

    @Override
    public List<Check> checks() {
        String description = "the Vandermonde matrix times the result, against $y$";
        return List.of(
                Check.of(Kind.SYMBOLIC, description, 1, 4, 5)
                        .once((n, variant) -> law(Points.symbolic(n), variant))
                        .refuting(TRANSPOSED, NEWTON)
                        .orUndecided(),
                Check.of(Kind.EXACT, description, 1, 10, 32)
                        .sampled(6, Points::sample, BjorckPereyra::law)
                        .refuting(TRANSPOSED, NEWTON)
                        .orUndecided(),
                Check.of(Kind.MEASURED, "the operations, counted in a prime field", SIZES)
                        .once(BjorckPereyra::costLaw)
                        .refuting(FASTER)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return Growth.plot(
                "bjorck-pereyra-operations",
                "Counted operations for one Vandermonde system.",
                "n",
                Growth.series("Algorithms 1 and 2", SIZES, BjorckPereyra::operations),
                Growth.series(
                        "Gaussian elimination",
                        Growth.powersOfTwo(2, 64),
                        n -> Growth.count(
                                TransformField.FIELD,
                                field -> Elimination.solve(
                                        Vandermonde.matrix(TransformField.FIELD, nodes(n), n)
                                                .map(field, entry -> entry),
                                        Matrix.of(field, n, 1, (i, j) -> field.inverse(i + 1L))))));
    }

    public static <T> Outcome law(Points<T> points, Variant variant) {
        if (points.hasRepeatedNode()) {
            return Outcome.VACUOUS;
        }
        Field<T> field = points.field();
        Matrix<T> phi = Vandermonde.matrix(field, points.nodes(), points.size());
        List<T> a = variant.is(NEWTON)
                ? Vandermonde.dividedDifferences(field, points.nodes(), points.values())
                : Vandermonde.solve(field, points.nodes(), points.values());
        return points.shownIn(Outcome.equal(
                "\\Phi a",
                (variant.is(TRANSPOSED) ? phi.transpose() : phi).times(Matrix.ofColumn(field, a)),
                "y",
                Matrix.ofColumn(field, points.values())));
    }

    public static Outcome costLaw(int n, Variant variant) {
        return Growth.atMost(operations(n), variant.is(FASTER) ? 10.0 * n * Growth.log2(n) : 2.5 * n * (n - 1));
    }

    /** The algorithms have no branch, so the count does not depend on the points. */
    private static long operations(int n) {
        return Growth.count(TransformField.FIELD, field -> Vandermonde.solve(field, nodes(n), nodes(n)));
    }

    private static List<Long> nodes(int n) {
        return Lists.tabulate(n, k -> k + 1L);
    }
}
