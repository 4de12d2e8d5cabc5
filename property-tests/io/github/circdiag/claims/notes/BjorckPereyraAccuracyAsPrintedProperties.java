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
    @Property(tries = 12)
    void failsOnManyEquallySpacedNodes(@ForAll("sizes") int n) {
        Laws.assertFails(BjorckPereyraAccuracyAsPrinted.law(n));
    }

    /** At n = 33 the nodes and their differences are exact in binary, and the error is small. */
    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.integers().between(34, 45);
    }
}
