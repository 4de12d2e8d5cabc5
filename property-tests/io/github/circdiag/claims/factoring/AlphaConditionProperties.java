package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("alpha-condition")
class AlphaConditionProperties {
    @Property(tries = 30)
    void everyRootGivesAFactorization(@ForAll("diagonals") AlphaCondition.Diagonals diagonals) {
        Laws.assertHolds(AlphaCondition.law(diagonals, Variant.STATED));
    }

    @Provide
    Arbitrary<AlphaCondition.Diagonals> diagonals() {
        return Generators.sizes(1, 6)
                .map(Families::nonzeroVectors)
                .flatMap(vectors -> Combinators.combine(vectors, vectors).as(AlphaCondition.Diagonals::new));
    }
}
