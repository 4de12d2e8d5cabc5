package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("divided-differences.as-printed")
class DividedDifferencesAsPrintedProperties {
    @Property
    void failsWheneverTheCoefficientsAreNotZero(@ForAll("points") Points<GaussianRational> points) {
        Laws.assertFails(DividedDifferencesAsPrinted.law(points));
    }

    @Provide
    Arbitrary<Points<GaussianRational>> points() {
        return Instances.points(3);
    }
}
