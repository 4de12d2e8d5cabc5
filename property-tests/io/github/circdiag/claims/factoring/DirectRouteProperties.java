package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("direct-route")
class DirectRouteProperties {
    @Property(tries = 20)
    void eachSolutionOfTheSystemHasNValuesOfAlpha(@ForAll("matrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(DirectRoute.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Families.bands(3)
                .filter(band -> band.degree() == band.size() - 1)
                .map(Band::toMatrix);
    }
}
