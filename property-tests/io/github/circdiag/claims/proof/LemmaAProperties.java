package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.proof.LemmaA.Span;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-lemma-a")
class LemmaAProperties {
    @Property(tries = 200)
    void aGenericSlotIsOnto(@ForAll("spans") Span span) {
        Laws.assertHolds(LemmaA.law(span, Variant.STATED));
    }

    @Provide
    Arbitrary<Span> spans() {
        return Combinators.combine(ProofGenerators.graphs(5, 18), Generators.sizes(2, 4))
                .flatAs(ProofGenerators::spans);
    }
}
