package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-limit-functional")
class LimitFunctionalProperties {
    @Property(tries = 2)
    void theFunctionalsApproachTheirLimits(@ForAll("small") SeededSize size) {
        Laws.assertHolds(LimitFunctional.law(size, Variant.STATED));
    }

    @Property(tries = 30)
    void theLimitsAreIndependentAndTheSpaceIsFull(@ForAll("large") SeededSize size) {
        Laws.assertHolds(LimitFunctional.independence(size.n(), Variant.STATED)
                .and(() -> LimitFunctional.fullSpace(size, Variant.STATED)));
    }

    @Provide
    Arbitrary<SeededSize> small() {
        return ProofGenerators.seeded(ProofGenerators.evenSizes(14, 16));
    }

    @Provide
    Arbitrary<SeededSize> large() {
        return ProofGenerators.seeded(ProofGenerators.evenSizes(14, 80));
    }
}
