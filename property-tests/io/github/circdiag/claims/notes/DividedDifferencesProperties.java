package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("divided-differences")
class DividedDifferencesProperties {
    @Property
    void newtonsFormInterpolates(@ForAll("points") Points<GaussianRational> points) {
        Laws.assertHolds(DividedDifferences.law(points, Variant.STATED));
    }

    @Provide
    Arbitrary<Points<GaussianRational>> points() {
        return Instances.points(1);
    }
}
