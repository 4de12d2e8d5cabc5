package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.DiagonalPair;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-lemma-c")
class LemmaCProperties {
    @Property(tries = 40)
    void theFiveFunctionalsAreIndependent(@ForAll("pairs") DiagonalPair pair) {
        Laws.assertHolds(LemmaC.law(pair, Variant.STATED));
    }

    @Provide
    Arbitrary<DiagonalPair> pairs() {
        return ProofGenerators.evenSizes(14, 80).flatMap(n -> Arbitraries.of(DiagonalPair.all(n)));
    }
}
