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

@Tag("conjecture")
class ConjectureProperties {
    @Property(tries = 30)
    void bothMethodsFindFullRank(@ForAll("trials") SeededSize size) {
        Laws.assertHolds(
                Conjecture.jacobianLaw(size, Variant.STATED).and(() -> Conjecture.blocksLaw(size, Variant.STATED)));
    }

    @Provide
    Arbitrary<SeededSize> trials() {
        return ProofGenerators.seeded(Generators.sizes(2, 14));
    }
}
