package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-blocks")
class BlockReductionProperties {
    @Property(tries = 100)
    void theBlocksGiveTheDimension(@ForAll("points") List<List<Long>> slots) {
        Laws.assertHolds(BlockReduction.law(slots, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<Long>>> points() {
        Arbitrary<Long> entries = Arbitraries.oneOf(
                Arbitraries.of(1L, 1L, Residues.PRIME - 1L), Arbitraries.longs().between(1, Residues.PRIME - 1));
        return Generators.sizes(2, 9)
                .flatMap(n -> entries.list().ofSize(n).list().ofSize(n / 2));
    }
}
