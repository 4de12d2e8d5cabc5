package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("bjorck-pereyra-accuracy.as-printed")
class BjorckPereyraAccuracyAsPrintedProperties {
    @Property(tries = 3)
    void failsOnManyRootsOfUnity(@ForAll("roughValues") List<DoubleComplex> values) {
        Laws.assertFails(BjorckPereyraAccuracyAsPrinted.law(values));
    }

    @Provide
    Arbitrary<List<DoubleComplex>> roughValues() {
        return Arbitraries.integers()
                .between(64, 80)
                .flatMap(n -> Arbitraries.integers()
                        .between(-999, 999)
                        .list()
                        .ofSize(n)
                        .uniqueElements())
                .map(values -> Lists.map(values, value -> new DoubleComplex(value, 0)));
    }
}
