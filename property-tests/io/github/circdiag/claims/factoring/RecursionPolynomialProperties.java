package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("recursion")
class RecursionPolynomialProperties {
    @Property(tries = 50)
    void everySolutionFactorsTheMatrix(@ForAll("systems") Recursion<GaussianRational> system) {
        Laws.assertHolds(RecursionPolynomial.law(system, Variant.STATED));
    }

    @Provide
    Arbitrary<Recursion<GaussianRational>> systems() {
        return Families.recursions();
    }

    @Property
    void theRootsThatAreKeptAreAllTheSolutions(@ForAll("modularSystems") Recursion<Long> system) {
        Laws.assertHolds(RecursionPolynomial.searchLaw(Families.SMALL_FIELD, system, Variant.STATED));
    }

    @Provide
    Arbitrary<Recursion<Long>> modularSystems() {
        return Generators.sizes(1, 4)
                .flatMap(n -> Combinators.combine(Families.residues(1, n), Families.residues(0, n))
                        .as((a, b) -> new Recursion<>(Families.SMALL_FIELD, a, b)));
    }
}
