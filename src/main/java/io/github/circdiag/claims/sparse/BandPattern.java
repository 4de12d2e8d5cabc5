package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.stream.IntStream;

/** Centring the polynomials of even degree gives a symmetric pattern, which for the shift is a periodic band. */
public final class BandPattern implements Claim {
    private static final Variant FORWARD = Variant.twin("$P_1 = P^{j/2}$ in place of $P^{-j/2}$");
    private static final Variant WIDER = Variant.twin("bandwidth $j + 3$");
    private static final Variant ANY_PERMUTATION = Variant.twin("the band is contained for every $P$");
    private static final Variant UNCENTRED = Variant.twin("$P_1 = I$");
    private static final int FIGURE_SIZE = 1000;
    private static final int FIGURE_DEGREE = 200;

    @Override
    public Statement statement() {
        return Statement.of(
                        "band-pattern",
                        "Symmetric patterns and band matrices",
                        Source.PAPER,
                        "(3.2), Figure 3.1",
                        "For even $j$ and any permutation $P$, the subspace $P^{-j/2}\\{p(P) : \\deg p \\le j\\}$ has a symmetric"
                                + " pattern. If $P$ is the cyclic shift $S$, it contains the band matrices of bandwidth $j + 1$,"
                                + " those with $a_{ik} = 0$ for $|i - k| > j/2$.")
                .restingOn("polynomial-cycle-form")
                .withUnstatedHypothesis(
                        "The paper makes its remark on band matrices while $P$ may still be a direct sum of several shifts."
                                + " It needs a single one: $P = I$ gives only the diagonal.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "$P = S$ and every even $j < n$: the pattern against its transpose and against the band",
                                1,
                                32,
                                100)
                        .once((n, variant) -> law(Permutation.shift(n, 1), variant))
                        .refuting(UNCENTRED, FORWARD, WIDER),
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every $P$ and every even $j < n$: the pattern against its transpose",
                                1,
                                6,
                                8)
                        .enumerated(Permutation::all, BandPattern::law)
                        .refuting(UNCENTRED, FORWARD, ANY_PERMUTATION));
    }

    public static Outcome law(Permutation p, Variant variant) {
        int n = p.size();
        boolean banded = variant.is(ANY_PERMUTATION) || p.equals(Permutation.shift(n, 1));
        return Outcome.all(IntStream.range(0, (n + 1) / 2).mapToObj(half -> {
            Sparsity pattern = Sparsity.ofPolynomials(
                    p.power(variant.is(UNCENTRED) ? 0 : variant.is(FORWARD) ? half : -half),
                    p,
                    2 * half,
                    Permutation.identity(n));
            int reach = variant.is(WIDER) ? half + 1 : half;
            return SparseInstances.showing(
                    pattern,
                    Outcome.require(pattern.equals(pattern.transpose()), "The pattern is not symmetric.")
                            .and(() -> Outcome.require(
                                    !banded || pattern.contains(Sparsity.of(n, (i, k) -> Math.abs(i - k) <= reach)),
                                    "The pattern misses a part of the band.")));
        }));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(new Exhibit.Patterns(
                "figure-3-1",
                "Figure 3.1, redrawn: the pattern of (3.2) for $P = S$, $P_2 = I$, $n = 1000$ and $j = 200$. On the left $P_1 = I$, and on the right $P_1 = S^{-100}$.",
                FIGURE_SIZE,
                List.of(panel("polynomials of degree 200", 0), panel("centred", -FIGURE_DEGREE / 2))));
    }

    private static Exhibit.Panel panel(String label, int power) {
        Sparsity pattern = Sparsity.ofPolynomials(
                Permutation.shift(FIGURE_SIZE, power),
                Permutation.shift(FIGURE_SIZE, 1),
                FIGURE_DEGREE,
                Permutation.identity(FIGURE_SIZE));
        return new Exhibit.Panel(label, Lists.tabulate(FIGURE_SIZE, pattern::row));
    }
}
