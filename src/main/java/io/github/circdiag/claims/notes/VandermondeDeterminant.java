package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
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
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.stream.IntStream;

/** A Vandermonde matrix is nonsingular exactly if its nodes are distinct. */
public final class VandermondeDeterminant implements Claim {
    private static final Variant REVERSED = Variant.twin("$t_i - t_j$ in place of $t_j - t_i$");
    private static final Variant NEIGHBOURS = Variant.twin("only the differences of neighbouring nodes");
    private static final Variant ONE_SHORT = Variant.twin("the rank is one less than the number of distinct nodes");
    private static final Variant FULL = Variant.twin("the rank is always $n$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "vandermonde-determinant",
                        "The Vandermonde determinant",
                        Source.NOTES,
                        "Vandermonde Matrix, case (1), corrected",
                        "The square matrix with rows $(1, t_i, \\dots, t_i^{n-1})$ has the determinant"
                                + " $\\prod_{i \\lt j} (t_j - t_i)$. So it is nonsingular if and only if the nodes are"
                                + " distinct, and then just one polynomial of degree below $n$ takes given values at them.")
                .withMisprints("The interpolant has degree at most $n - 1$. The notes say $n - 1$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the determinant by elimination against the product", 1, 4, 5)
                        .once((n, variant) ->
                                law(SymjaField.get(), SymjaField.get().symbols("t", n), variant))
                        .refuting(REVERSED, NEIGHBOURS, ONE_SHORT),
                Check.of(Kind.EXACT, "the same, and the rank against the number of distinct nodes", 1, 8, 20)
                        .sampled(
                                12,
                                (n, random) -> Samples.vector(n, random, Samples::small),
                                (nodes, variant) -> law(GaussianField.QI, nodes, variant))
                        .refuting(REVERSED, NEIGHBOURS, FULL));
    }

    public static <T> Outcome law(Field<T> field, List<T> nodes, Variant variant) {
        int n = nodes.size();
        Matrix<T> phi = Vandermonde.matrix(field, nodes, n);
        Points<T> points = new Points<>(field, nodes, nodes);
        Points<T> ordered = variant.is(REVERSED) ? points.reordered(Lists.tabulate(n, k -> n - 1 - k)) : points;
        T product = field.product(Lists.tabulate(
                n, j -> ordered.product(j, variant.is(NEIGHBOURS) ? Math.max(0, j - 1) : 0, j)));
        long distinct = IntStream.range(0, n)
                .filter(j -> !field.isZero(points.product(j, 0, j)))
                .count();
        return Outcome.equal(field, "\\det \\Phi", Elimination.determinant(phi), "\\prod (t_j - t_i)", product)
                .and(() -> Outcome.require(
                        Elimination.rank(phi)
                                == (variant.is(FULL) ? n : variant.is(ONE_SHORT) ? distinct - 1 : distinct),
                        "The rank is not the number of distinct nodes."))
                .given("\\Phi", phi);
    }
}
