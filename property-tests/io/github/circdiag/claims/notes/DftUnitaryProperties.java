package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("dft-unitary")
class DftUnitaryProperties {
    @Property
    void theColumnsAreOrthogonal(@ForAll("roots") UnitRoot<Long> root) {
        Laws.assertHolds(DftUnitary.law(root, Variant.STATED));
    }

    @Provide
    Arbitrary<UnitRoot<Long>> roots() {
        return Generators.sizes(1, 16).flatMap(Instances::roots);
    }
}
