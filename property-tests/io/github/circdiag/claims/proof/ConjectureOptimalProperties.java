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

@Tag("conjecture-optimal")
class ConjectureOptimalProperties {
    @Property(tries = 60)
    void theCountOfParametersIsReached(@ForAll("sizes") SeededSize size) {
        Laws.assertHolds(ConjectureOptimal.law(size, Variant.STATED));
    }

    @Provide
    Arbitrary<SeededSize> sizes() {
        return ProofGenerators.seeded(Generators.sizes(1, 14));
    }
}
