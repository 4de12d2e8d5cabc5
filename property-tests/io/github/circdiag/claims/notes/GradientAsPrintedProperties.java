package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("gradient.as-printed")
class GradientAsPrintedProperties {
    @Property(tries = 20)
    void failsUnlessTheFitIsExact(@ForAll("unequalValues") List<Integer> y) {
        Laws.assertFails(
                GradientAsPrinted.law(Lists.map(y, value -> SymjaField.get().of(value))));
    }

    @Provide
    Arbitrary<List<Integer>> unequalValues() {
        return Generators.sizes(2, 6)
                .flatMap(Instances::integers)
                .filter(y -> Set.copyOf(y).size() > 1);
    }
}
