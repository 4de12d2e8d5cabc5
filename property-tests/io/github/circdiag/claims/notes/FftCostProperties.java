package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("fft-cost")
class FftCostProperties {
    @Property(tries = 10)
    void staysBelowTheBound(@ForAll("levels") Integer levels) {
        Laws.assertHolds(FftCost.law(1 << levels, Variant.STATED));
    }

    @Provide
    Arbitrary<Integer> levels() {
        return Generators.sizes(1, 10);
    }
}
