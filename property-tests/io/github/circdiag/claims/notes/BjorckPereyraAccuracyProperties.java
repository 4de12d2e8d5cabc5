package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("bjorck-pereyra-accuracy")
class BjorckPereyraAccuracyProperties {
    @Property(tries = 40)
    void alternatingValuesGiveEveryDigit(@ForAll("increasing") Points<DoubleComplex> points) {
        Laws.assertHolds(BjorckPereyraAccuracy.law(points, Variant.STATED));
    }

    @Property(tries = 15)
    void lejaOrderIsStableOnTheCircle(@ForAll("values") List<DoubleComplex> values) {
        Laws.assertHolds(BjorckPereyraAccuracy.lejaLaw(values, Variant.STATED));
    }

    @Provide
    Arbitrary<Points<DoubleComplex>> increasing() {
        return Generators.sizes(1, 14)
                .flatMap(n -> Combinators.combine(
                                Arbitraries.integers().between(0, 999).set().ofSize(n),
                                Arbitraries.integers().between(1, 999).list().ofSize(n))
                        .as((nodes, values) -> new Points<>(
                                DoubleField.DOUBLE,
                                nodes.stream()
                                        .sorted()
                                        .map(x -> new DoubleComplex(x / 97.0, 0))
                                        .toList(),
                                Lists.map(values, y -> new DoubleComplex(y / 7.0, 0)))));
    }

    @Provide
    Arbitrary<List<DoubleComplex>> values() {
        return Generators.sizes(1, 40)
                .flatMap(Instances::integers)
                .map(values -> Lists.map(values, value -> new DoubleComplex(value, 0)));
    }
}
