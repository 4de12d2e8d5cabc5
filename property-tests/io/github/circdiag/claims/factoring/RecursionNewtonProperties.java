package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("recursion-newton")
class RecursionNewtonProperties {
    @Property(tries = 30)
    void eachStepSquaresTheError(@ForAll("systems") Recursion<GaussianRational> system) {
        Laws.assertHolds(RecursionNewton.convergenceLaw(system, Variant.STATED));
    }

    @Provide
    Arbitrary<Recursion<GaussianRational>> systems() {
        return Families.recursions();
    }

    @Property(tries = 30)
    void theCostIsLinear(@ForAll("dominantSystems") Recursion<GaussianRational> system) {
        Laws.assertHolds(RecursionNewton.costLaw(system, Variant.STATED));
    }

    @Provide
    Arbitrary<Recursion<GaussianRational>> dominantSystems() {
        return Families.seeded(1, 200, RecursionNewton::dominant);
    }
}
