package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("cycle-form")
class CanonicalCyclesProperties {
    @Property
    void theFormHasTheSameEntries(@ForAll("sums") PdSum<GaussianRational> sum) {
        Laws.assertHolds(CanonicalCycles.law(sum, Variant.STATED));
    }

    @Provide
    Arbitrary<PdSum<GaussianRational>> sums() {
        return Structures.pdSums(10);
    }
}
