package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.testing.Generators;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generators that the properties of the notes share. */
final class Instances {
    private Instances() {}

    static Arbitrary<List<Integer>> integers(int n) {
        return Arbitraries.oneOf(
                        Arbitraries.of(0, 1, -1), Arbitraries.integers().between(-9, 9))
                .list()
                .ofSize(n);
    }

    static Arbitrary<List<GaussianRational>> reals(int n) {
        return integers(n).map(values -> Lists.map(values, value -> GaussianRational.of(value, 0)));
    }

    static Arbitrary<List<Long>> residues(int n) {
        return integers(n).map(values -> Lists.map(values, value -> TransformField.FIELD.of(value)));
    }

    static Arbitrary<UnitRoot<Long>> roots(int n) {
        return Arbitraries.of(UnitRoot.modular(n));
    }

    /** Points with distinct nodes. */
    static Arbitrary<Points<GaussianRational>> points(int least) {
        return Generators.sizes(least, 8)
                .flatMap(n -> Combinators.combine(
                                Generators.scalars().list().ofSize(n).uniqueElements(), Generators.vectors(n))
                        .as((nodes, values) -> new Points<>(GaussianField.QI, nodes, values)));
    }

    /** Two vectors of one size. */
    static <T> Arbitrary<List<List<T>>> pairs(Arbitrary<Integer> sizes, IntFunction<Arbitrary<List<T>>> vectors) {
        return sizes.flatMap(n -> vectors.apply(n).list().ofSize(2));
    }
}
