package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

@Tag("proof-pairs")
class PairConditionProperties {
    @Property(tries = 60)
    void everyPairIsAdmissible(@ForAll @IntRange(min = 13, max = 5000) int n) {
        Laws.assertHolds(PairCondition.law(n, Variant.STATED));
    }
}
