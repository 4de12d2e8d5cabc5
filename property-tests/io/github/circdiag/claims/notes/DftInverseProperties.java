package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("dft-inverse")
class DftInverseProperties {
    @Property
    void solvesTheSystem(@ForAll("vectors") List<Long> x) {
        Laws.assertHolds(DftInverse.law(x, Variant.STATED));
    }

    @Provide
    Arbitrary<List<Long>> vectors() {
        return Generators.sizes(1, 16).flatMap(Instances::residues);
    }
}
