package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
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

@Tag("doubly-stochastic")
class DoublyStochasticProperties {
    @Property
    void rootsThatAreNotPositiveGiveDoublyStochasticFactors(@ForAll("instances") DoublyStochastic.Instance instance) {
        Laws.assertHolds(DoublyStochastic.law(instance, Variant.STATED));
    }

    @Provide
    Arbitrary<DoublyStochastic.Instance> instances() {
        return Combinators.combine(
                        Generators.sizes(1, 7),
                        Combinators.combine(
                                        Arbitraries.integers().between(0, 6),
                                        Arbitraries.integers().between(1, 4))
                                .as((above, below) -> GaussianRational.of(-above, 0, below))
                                .list()
                                .ofMaxSize(6))
                .as(DoublyStochastic.Instance::new);
    }

    @Property
    void theAverageOfThreeShiftsDoesNotSplit(@ForAll("sizes") int n) {
        Laws.assertHolds(DoublyStochastic.obstructionLaw(n, Variant.STATED));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.integers().between(3, 9);
    }
}
