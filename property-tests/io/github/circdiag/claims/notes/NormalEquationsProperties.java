package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("normal-equations")
class NormalEquationsProperties {
    @Property
    void aSolutionIsAMinimiser(@ForAll("instances") NormalEquations.Instance instance) {
        Laws.assertHolds(NormalEquations.law(instance, Variant.STATED));
    }

    @Provide
    Arbitrary<NormalEquations.Instance> instances() {
        return Combinators.combine(Generators.sizes(1, 6), Generators.sizes(1, 4))
                .flatAs((m, n) -> Combinators.combine(
                                Generators.matrices(m, n), Generators.vectors(m), Generators.vectors(n))
                        .as(NormalEquations.Instance::new));
    }
}
