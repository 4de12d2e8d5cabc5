package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.testing.Generators;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Instances for the factoring claims. Entries from ±1, ±i and 2 make the degenerate cases common. */
final class Families {
    static final PrimeField SMALL_FIELD = new PrimeField(5);

    private Families() {}

    static Arbitrary<GaussianRational> units() {
        return Arbitraries.integers().between(0, 3).map(k -> GaussianField.QI.power(GaussianRational.of(0, 1), k));
    }

    static Arbitrary<List<GaussianRational>> nonzeroVectors(int n) {
        return Arbitraries.oneOf(
                Generators.nonzeroScalars().list().ofSize(n), units().list().ofSize(n));
    }

    static Arbitrary<List<Long>> residues(int least, int n) {
        return Arbitraries.longs()
                .between(least, SMALL_FIELD.prime() - 1L)
                .list()
                .ofSize(n);
    }

    static Arbitrary<Recursion<GaussianRational>> recursions() {
        return Generators.sizes(1, 6)
                .flatMap(n -> Combinators.combine(
                                nonzeroVectors(n),
                                Arbitraries.oneOf(
                                        Generators.vectors(n),
                                        Arbitraries.of(1L, 2L)
                                                .map(GaussianField.QI::of)
                                                .list()
                                                .ofSize(n)))
                        .as((a, b) -> new Recursion<>(GaussianField.QI, a, b)));
    }

    /** Bands of every degree, with zeros allowed on the inner diagonals. */
    static Arbitrary<Band<GaussianRational>> bands(int maxSize) {
        return Generators.sizes(2, maxSize)
                .flatMap(n -> Combinators.combine(
                                nonzeroVectors(n), Generators.vectors(n).list().ofMaxSize(n - 2), nonzeroVectors(n))
                        .as((first, inner, last) -> new Band<>(
                                GaussianField.QI,
                                Stream.of(List.of(first), inner, List.of(last))
                                        .flatMap(List::stream)
                                        .toList())));
    }

    /** Generic instances, for the claims that special ones need not meet. Only the size and the seed shrink. */
    static <I> Arbitrary<I> seeded(int minSize, int maxSize, Check.Sampler<I> sampler) {
        return Combinators.combine(Generators.sizes(minSize, maxSize), Arbitraries.longs())
                .as((n, seed) -> sampler.draw(n, new SplittableRandom(seed)));
    }
}
