package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("circulant-inverse")
class CirculantInverseProperties {
    @Property
    void theFormulaInvertsUnlessItsDenominatorVanishes(@ForAll("instances") CirculantInverse.Instance instance) {
        Laws.assertHolds(CirculantInverse.law(instance, Variant.STATED));
    }

    @Provide
    Arbitrary<CirculantInverse.Instance> instances() {
        return Combinators.combine(Generators.sizes(1, 9), Arbitraries.oneOf(Generators.scalars(), Families.units()))
                .as(CirculantInverse.Instance::new);
    }
}
