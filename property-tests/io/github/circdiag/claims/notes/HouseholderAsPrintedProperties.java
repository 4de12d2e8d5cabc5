package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("householder.as-printed")
class HouseholderAsPrintedProperties {
    @Property
    void failsForEveryVectorOfIntegerNorm(@ForAll("integers") List<Integer> u) {
        // The vector (|u|² − 1, 2u) has the norm |u|² + 1.
        long square = u.stream().mapToLong(entry -> (long) entry * entry).sum();
        List<GaussianRational> x =
                Lists.tabulate(u.size() + 1, k -> GaussianField.QI.of(k == 0 ? square - 1 : 2L * u.get(k - 1)));
        Laws.assertFails(HouseholderAsPrinted.law(x, GaussianField.QI.of(square + 1)));
    }

    @Provide
    Arbitrary<List<Integer>> integers() {
        return Generators.sizes(1, 5).flatMap(Instances::integers);
    }
}
