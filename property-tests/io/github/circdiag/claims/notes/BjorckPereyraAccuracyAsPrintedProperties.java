package io.github.circdiag.claims.notes;

import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("bjorck-pereyra-accuracy.as-printed")
class BjorckPereyraAccuracyAsPrintedProperties {
    @Property(tries = 5)
    void failsOnManyEquallySpacedNodes(@ForAll("sizes") int n) {
        Laws.assertFails(BjorckPereyraAccuracyAsPrinted.law(n));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.integers().between(30, 45);
    }
}
