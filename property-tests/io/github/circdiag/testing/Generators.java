package io.github.circdiag.testing;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Instances over ℚ(i) that favour sizes 1 and 2, zeros and repeated values, and that shrink. */
public final class Generators {
    private Generators() {}

    /** Sizes from {@code min} to {@code max}; the two smallest make up more than a third. */
    public static Arbitrary<Integer> sizes(int min, int max) {
        return Arbitraries.frequencyOf(
                Tuple.of(1, Arbitraries.integers().between(min, Math.min(min + 1, max))),
                Tuple.of(2, Arbitraries.integers().between(min, max)));
    }

    public static Arbitrary<GaussianRational> scalars() {
        Arbitrary<Integer> part = Arbitraries.integers().between(-9, 9);
        return Arbitraries.frequencyOf(
                Tuple.of(1, Arbitraries.of(0, 1, -1).map(value -> GaussianRational.of(value, 0))),
                Tuple.of(
                        2,
                        Combinators.combine(part, part, Arbitraries.integers().between(1, 4))
                                .as((re, im, denominator) -> GaussianRational.of(re, im, denominator))));
    }

    public static Arbitrary<GaussianRational> nonzeroScalars() {
        return scalars().filter(value -> !GaussianField.QI.isZero(value));
    }

    public static Arbitrary<List<GaussianRational>> vectors(int n) {
        return scalars().list().ofSize(n);
    }

    public static Arbitrary<Matrix<GaussianRational>> matrices(int rows, int columns) {
        return vectors(rows * columns)
                .map(entries -> Matrix.of(GaussianField.QI, rows, columns, (i, j) -> entries.get(i * columns + j)));
    }
}
