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
import java.util.List;
import java.util.stream.Stream;

/** Lemma A: a generic slot removes two dimensions from a space of flows. */
public final class LemmaA implements Claim {
    private static final Variant ONE_SIDED = Variant.twin("$N$ may vanish on all the $b$-edges");
    private static final Variant EQUAL_STEPS = Variant.twin("$a = b$ is allowed");

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-lemma-a",
                        "Lemma A: a generic slot removes two dimensions",
                        "section 3",
                        "Let $(a, b)$ meet $(\\ast)$. On the graph with the edges $j \\to j + a$ and $j \\to j + b$ in"
                                + " $\\mathbb{Z}_n$, let $N$ be a space of flows $f = (f^a, f^b)$ of dimension at"
                                + " least 2, on which neither $f^a$ nor $f^b$ is always zero. Then"
                                + " $\\varphi_p(f) = (\\sum_j f^a_j p_{j+a}/p_j, \\sum_j f^b_j p_{j+b}/p_j)$ maps $N$"
                                + " onto $\\mathbb{C}^2$ for generic $p$.")
                .restingOn("proof-pairs");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXACT,
                        "every $(a, b)$, and up to rotation every plane spanned by two squares or cycles",
                        5,
                        12,
                        30)
                .enumerated(n -> PairGraph.connected(n).flatMap(LemmaA::planes), LemmaA::law)
                .refuting(ONE_SIDED, EQUAL_STEPS)
                .orUndecided());
    }

    /** Flows that span N, as residues modulo 2³¹ − 1, and the seed of p. */
    public record Span(PairGraph graph, List<List<Long>> flows, long seed) {}

    /** Sparse flows come closest to making the monomials of the proof cancel. */
    private static Stream<Span> planes(PairGraph graph) {
        List<List<Long>> flows = graph.simpleFlows();
        // The first cycle of a-edges, the first square, and a cycle of b-edges.
        List<Long> square = flows.stream()
                .filter(flow -> flow.contains(Samples.RESIDUES.of(-1)))
                .findFirst()
                .orElseThrow();
        return Stream.of(flows.get(0), square, flows.get(flows.size() - 1))
                .flatMap(first -> flows.stream().map(second -> new Span(graph, List.of(first, second), graph.n())));
    }

    public static Outcome law(Span span, Variant variant) {
        PairGraph graph = span.graph();
        if (!graph.isAdmissible() && !(variant.is(EQUAL_STEPS) && graph.a() == graph.b())) {
            return Outcome.VACUOUS;
        }
        Matrix<Long> flows = Matrix.ofRows(Samples.RESIDUES, span.flows());
        if (!touches(span, 0) || !(touches(span, graph.n()) || variant.is(ONE_SIDED)) || Elimination.rank(flows) < 2) {
            return Outcome.VACUOUS;
        }
        int rank = Proof.genericRank(span.seed(), 2, random -> graph.rankOn(span.flows(), 1, random));
        return Proof.rankIs("At " + graph.label() + ", $\\varphi_p$ on $N$", rank, 2)
                .given("N", flows);
    }

    private static boolean touches(Span span, int firstEdge) {
        return span.flows().stream()
                .flatMap(
                        flow -> flow.subList(firstEdge, firstEdge + span.graph().n()).stream())
                .anyMatch(value -> value != 0);
    }
}
