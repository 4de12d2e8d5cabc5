package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Exhibit.Axis;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.LejaOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** When Algorithms 1 and 2 are accurate. */
public final class BjorckPereyraAccuracy implements Claim {
    private static final Variant ONE_SIGN = Variant.twin("values of one sign");
    private static final Variant NATURAL = Variant.twin("the natural order in place of Leja's");
    private static final List<Integer> SIZES = List.of(2, 4, 8, 16, 32, 48, 64);
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    @Override
    public Statement statement() {
        return Statement.of(
                        "bjorck-pereyra-accuracy",
                        "When the Vandermonde solver is accurate",
                        Source.NOTES,
                        "Remark (2) after Algorithm 2, corrected",
                        "Let $0 \\le x_0 \\lt x_1 \\lt \\dots \\lt x_{n-1}$, and let the values alternate in sign. Barring"
                                + " overflow and underflow, Algorithms 1 and 2 in double precision give every coefficient"
                                + " with a relative error of at most $7nu$, where $u = 2^{-53}$, however ill-conditioned the"
                                + " matrix is. On the $n$-th roots of unity in Leja order, for random values at the sizes listed, the relative"
                                + " error in the 2-norm is below $10^{-12}$.")
                .restingOn("bjorck-pereyra")
                .withCaveats(
                        "Under these signs no subtraction of computed numbers cancels, so the roundings only add up."
                                + " The constant 7 counts three of them for a division, as in our complex arithmetic; with"
                                + " real division it is 5.",
                        "The sentence on Leja order is a measurement, and is not in the notes.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.MEASURED, "each coefficient against Lagrange's formula at 90 digits", SIZES)
                        .sampled(1, BjorckPereyraAccuracy::increasing, BjorckPereyraAccuracy::law)
                        .refuting(ONE_SIGN)
                        .orUndecided(),
                Check.of(Kind.MEASURED, "the same in the 2-norm, on the roots of unity in Leja order", SIZES)
                        .sampled(
                                1,
                                (n, random) -> Lists.tabulate(n, k -> DOUBLE.of(random.nextDouble(-1, 1), 0)),
                                BjorckPereyraAccuracy::lejaLaw)
                        .refuting(NATURAL)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        IntFunction<Points<DoubleComplex>> circle = n -> RoundedSolve.onCircle(RoundedSolve.roughValues(n));
        return List.of(new Exhibit.Plot(
                "bjorck-pereyra-errors",
                "The error of Algorithms 1 and 2 in double precision. The roots of unity have condition number 1, so"
                        + " the loss there is the algorithm's own.",
                new Axis("n", false),
                new Axis("relative error", true),
                List.of(
                        errors("roots of unity, natural order", circle),
                        errors("roots of unity, Leja order", n -> inLejaOrder(circle.apply(n))),
                        errors(
                                "increasing nodes, alternating values",
                                n -> alternating(increasing(n, new SplittableRandom(seed)))))));
    }

    /** The nodes are nonnegative and increasing, and the values positive: the law alternates their signs. */
    public static Outcome law(Points<DoubleComplex> points, Variant variant) {
        RoundedSolve solve = RoundedSolve.of(variant.is(ONE_SIGN) ? points : alternating(points));
        return solve.require(solve.worstError(), 7 * UNIT_ROUNDOFF * points.size());
    }

    /** The values belong to the roots of unity in their natural order. */
    public static Outcome lejaLaw(List<DoubleComplex> values, Variant variant) {
        Points<DoubleComplex> points = RoundedSolve.onCircle(values);
        RoundedSolve solve = RoundedSolve.of(variant.is(NATURAL) ? points : inLejaOrder(points));
        return solve.require(solve.normwiseError(), 1e-12);
    }

    /** Draws uneven nodes in [0, 1), with the values of a smooth positive function. */
    private static Points<DoubleComplex> increasing(int n, RandomGenerator random) {
        List<DoubleComplex> nodes = Lists.tabulate(n, k -> DOUBLE.of((k + random.nextDouble(0.9)) / n, 0));
        double slope = random.nextDouble(0.5, 2);
        return new Points<>(DOUBLE, nodes, Lists.map(nodes, x -> DOUBLE.of(1 / (1 + slope * x.re()), 0)));
    }

    private static Points<DoubleComplex> alternating(Points<DoubleComplex> points) {
        List<DoubleComplex> values = points.values();
        return new Points<>(
                DOUBLE,
                points.nodes(),
                Lists.tabulate(values.size(), k -> k % 2 == 0 ? values.get(k) : DOUBLE.negate(values.get(k))));
    }

    private static Points<DoubleComplex> inLejaOrder(Points<DoubleComplex> points) {
        return points.reordered(LejaOrder.of(DOUBLE, points.nodes()));
    }

    private static Series errors(String label, IntFunction<Points<DoubleComplex>> points) {
        return new Series(
                label,
                Lists.map(
                        SIZES.subList(2, SIZES.size()),
                        n -> new Point(
                                n,
                                Math.round(10 * RoundedSolve.of(points.apply(n)).normwiseError()) / 10.0)));
    }
}
