package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.DiagonalPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lemma C: five functionals on the flows of a pair are independent. */
public final class LemmaC implements Claim {
    private static final Variant LEAVING =
            Variant.twin("both edges out of vertex 1 in place of the $a$-edge into vertex 0");
    private static final Variant SMALLER = Variant.twin("the flows have dimension $n$");

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-lemma-c",
                        "Lemma C: five independent conditions",
                        "section 5",
                        "Let $n \\ge 14$ be even, and let $(a, b)$ be one of the pairs. The flows of its graph form a"
                                + " space of dimension $n + 1$, on which the five functionals $\\sum_j f^a_j$,"
                                + " $\\sum_j f^b_j$, $f^a_{1-a}$, $f^b_{1-b}$ and $f^a_{-a}$ are independent.")
                .restingOn("proof-pairs");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXHAUSTIVE, "every pair, by the rank with and without the five", 14, 40, 120)
                .enumerated(n -> DiagonalPair.all(n).stream(), LemmaC::law)
                .refuting(SMALLER, LEAVING));
    }

    public static Outcome law(DiagonalPair pair, Variant variant) {
        int n = pair.n();
        if (n < 14 || n % 2 == 1) {
            return Outcome.VACUOUS;
        }
        PairGraph graph = PairGraph.of(pair);
        PrimeField field = Samples.RESIDUES;
        List<List<Long>> conditions = new ArrayList<>(graph.conservation(field));
        int flows = 2 * n - Elimination.rank(Matrix.ofRows(field, conditions));
        conditions.addAll(graph.phi(field, Collections.nCopies(n, field.one())));
        List<Integer> edges = new ArrayList<>(List.of(graph.aEdge(1 - pair.a()), graph.bEdge(1 - pair.b())));
        edges.addAll(variant.is(LEAVING) ? List.of(graph.aEdge(1), graph.bEdge(1)) : List.of(graph.aEdge(-pair.a())));
        edges.forEach(edge -> conditions.add(Proof.unit(field, 2 * n, edge)));
        int left = 2 * n - Elimination.rank(Matrix.ofRows(field, conditions));
        return Outcome.require(
                        flows == (variant.is(SMALLER) ? n : n + 1),
                        "At " + graph.label() + ", the flows have dimension " + flows + ".")
                .and(() -> Proof.rankIs(
                        "At " + graph.label() + ", the list of functionals", flows - left, 2 + edges.size()));
    }
}
