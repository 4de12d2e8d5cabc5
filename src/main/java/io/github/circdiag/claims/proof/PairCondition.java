package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.DiagonalPair;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 2: the pairs split the diagonals, and each meets condition (*). */
public final class PairCondition implements Claim {
    private static final Variant FROM_TWELVE = Variant.twinAtSomeSize("$n \\ge 12$ in place of $n \\ge 13$");
    private static final Variant OPPOSITE = Variant.twin("the pairs $(k, -k)$");
    private static final Variant UNWRAPPED = Variant.twin("the last pair is $(q, -q-1)$ like the others");

    @Override
    public Statement statement() {
        return Proof.statement(
                "proof-pairs",
                "The pairs of diagonals meet condition (*)",
                "section 2",
                "Let $n \\ge 13$ and $q = \\lfloor (n-1)/2 \\rfloor$. The pairs $(a, b) = (k, -k-1)$ for"
                        + " $1 \\le k < q$, with $(q, -1)$, hold each nonzero residue modulo $n$ once, except $n/2$."
                        + " Each meets the condition $(\\ast)$: $\\gcd(a, b, n) = 1$, $2a \\ne 0$, $2b \\ne 0$,"
                        + " $a \\ne b$, and $a + b$ has order at least 4 in $\\mathbb{Z}_n$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXHAUSTIVE, "every pair of every dimension", 12, 300, 5000)
                .once(PairCondition::law)
                .refuting(FROM_TWELVE, UNWRAPPED, OPPOSITE));
    }

    public static Outcome law(int n, Variant variant) {
        if (n < (variant.is(FROM_TWELVE) ? 12 : 13)) {
            return Outcome.VACUOUS;
        }
        List<PairGraph> graphs = Lists.map(
                DiagonalPair.all(n),
                pair -> new PairGraph(
                        n,
                        pair.a(),
                        variant.is(OPPOSITE) ? -pair.a() : variant.is(UNWRAPPED) ? -pair.a() - 1 : pair.b()));
        List<Integer> paired = graphs.stream()
                .flatMap(graph -> Stream.of(graph.a(), graph.b()))
                .sorted()
                .toList();
        List<Integer> wanted =
                IntStream.range(1, n).filter(d -> 2 * d != n).boxed().toList();
        return Outcome.require(paired.equals(wanted), "At $n = " + n + "$, the pairs do not split the diagonals.")
                .and(() -> Outcome.all(graphs.stream()
                        .map(graph ->
                                Outcome.require(graph.isAdmissible(), "$(\\ast)$ fails at " + graph.label() + "."))));
    }
}
