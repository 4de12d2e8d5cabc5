package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-phase-masks")
class PhaseMasksProperties {
    @Property(tries = 12)
    void theRealDerivativeHasFullRank(@ForAll("sizes") SeededSize size) {
        Laws.assertHolds(PhaseMasks.law(size, Variant.STATED));
    }

    @Provide
    Arbitrary<SeededSize> sizes() {
        return ProofGenerators.seeded(Generators.sizes(1, 4));
    }
}
