package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.proof.Conjecture.Trial;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("conjecture")
class ConjectureProperties {
    @Property(tries = 60)
    void bothMethodsFindFullRank(@ForAll("trials") Trial trial) {
        Laws.assertHolds(Conjecture.law(trial, Variant.STATED));
    }

    @Provide
    Arbitrary<Trial> trials() {
        return Combinators.combine(Generators.sizes(2, 14), Arbitraries.of(RankMethod.class), Arbitraries.longs())
                .as(Trial::new);
    }
}
