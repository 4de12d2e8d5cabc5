package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("bjorck-pereyra")
class BjorckPereyraProperties {
    @Property
    void solvesTheSystem(@ForAll("points") Points<GaussianRational> points) {
        Laws.assertHolds(BjorckPereyra.law(points, Variant.STATED));
    }

    @Property(tries = 20)
    void takesQuadraticTime(@ForAll("sizes") Integer n) {
        Laws.assertHolds(BjorckPereyra.costLaw(n, Variant.STATED));
    }

    @Provide
    Arbitrary<Points<GaussianRational>> points() {
        return Instances.points(1);
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Generators.sizes(1, 40);
    }
}
