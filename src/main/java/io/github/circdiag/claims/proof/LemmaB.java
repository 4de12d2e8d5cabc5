package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.proof.LemmaA.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lemma B: s generic slots remove 2s dimensions from a large space of flows. */
public final class LemmaB implements Claim {
    private static final Variant FROM_SIX = Variant.twinAtSomeSize("$n \\ge 6$ in place of $n \\ge 7$");
    private static final Variant ANY_DIMENSION = Variant.twin("no lower bound on the dimension of $N$");

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-lemma-b",
                        "Lemma B: s generic slots remove 2s dimensions",
                        "section 3",
                        "Let $n \\ge 7$, let $(a, b)$ meet $(\\ast)$, and let $N$ be a space of flows of dimension"
                                + " $2s \\ge n - 4$. For generic $p_1, \\dots, p_s$, no nonzero flow in $N$ is killed"
                                + " by all the $\\varphi_{p_i}$.",
                        "The condition $(\\ast)$ alone is not enough: at $n = 6$, $a = 2$, $b = 1$, the two cycles of"
                                + " $a$-edges span a counterexample. The proof uses the lemma only for $n \\ge 13$.")
                .restingOn("proof-lemma-a");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXACT,
                        "every $(a, b)$ and every $s$, with as many cycles of $a$-edges in $N$ as fit",
                        6,
                        15,
                        30)
                .enumerated(n -> PairGraph.connected(n).flatMap(LemmaB::spaces), LemmaB::law)
                .refuting(FROM_SIX, ANY_DIMENSION)
                .orUndecided());
    }

    private static Stream<Span> spaces(PairGraph graph) {
        List<List<Long>> basis = graph.basisFromCycles();
        return IntStream.rangeClosed(1, basis.size() / 2)
                .mapToObj(s -> new Span(graph, basis.subList(0, 2 * s), graph.n()));
    }

    public static Outcome law(Span span, Variant variant) {
        PairGraph graph = span.graph();
        int dimension = span.flows().size();
        if (!graph.isAdmissible()
                || graph.n() < (variant.is(FROM_SIX) ? 6 : 7)
                || dimension % 2 == 1
                || (dimension < graph.n() - 4 && !variant.is(ANY_DIMENSION))) {
            return Outcome.VACUOUS;
        }
        Matrix<Long> flows = Matrix.ofRows(Samples.RESIDUES, span.flows());
        int rank =
                Proof.genericRank(span.seed(), dimension, random -> graph.rankOn(span.flows(), dimension / 2, random));
        if (rank < dimension && Elimination.rank(flows) < dimension) {
            return Outcome.VACUOUS;
        }
        return Proof.rankIs("At " + graph.label() + ", $(\\varphi_{p_i})_i$ on $N$", rank, dimension)
                .given("N", flows);
    }
}
