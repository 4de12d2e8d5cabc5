package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("band-pattern")
class BandPatternProperties {
    @Property
    void centredPatternsAreSymmetric(@ForAll("permutations") Permutation p) {
        Laws.assertHolds(BandPattern.law(p, Variant.STATED));
    }

    @Provide
    Arbitrary<Permutation> permutations() {
        return Generators.sizes(1, 20).flatMap(Structures::permutations);
    }
}
