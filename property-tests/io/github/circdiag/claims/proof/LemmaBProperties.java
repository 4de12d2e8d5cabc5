package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.proof.LemmaA.Span;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-lemma-b")
class LemmaBProperties {
    @Property(tries = 100)
    void genericSlotsLeaveNoFlow(@ForAll("spans") Span span) {
        Laws.assertHolds(LemmaB.law(span, Variant.STATED));
    }

    /** The dimension is the smallest that the lemma allows, or the next. */
    @Provide
    Arbitrary<Span> spans() {
        return Combinators.combine(ProofGenerators.graphs(7, 16), Arbitraries.of(0, 2))
                .flatAs((graph, more) -> ProofGenerators.spans(graph, (graph.n() - 3) / 2 * 2 + more));
    }
}
