package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("subspace-factorization")
class SubspaceFactorsProperties {
    @Property(tries = 30)
    void theProductsAreDenseAndAGenericElementFactors(@ForAll("instances") SubspaceFactors.Instance instance) {
        Laws.assertHolds(SubspaceFactors.rankLaw(instance, Variant.STATED)
                .and(() -> SubspaceFactors.law(instance, Variant.STATED)));
    }

    @Provide
    Arbitrary<SubspaceFactors.Instance> instances() {
        return Combinators.combine(
                        Generators.sizes(1, 6).flatMap(Structures::permutations),
                        Generators.sizes(1, 7),
                        Arbitraries.longs())
                .as(SubspaceFactors.Instance::new);
    }
}
