package io.github.circdiag.claims.kit;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Seeded random instances over ℚ(i) or a prime field, with small entries so that a counterexample can be read. */
public final class Samples {
    /** A field so large that a random point is almost surely generic. */
    public static final PrimeField RESIDUES = new PrimeField(Integer.MAX_VALUE);

    private Samples() {}

    /** Returns nonzero residues. */
    public static List<Long> units(PrimeField field, int count, RandomGenerator random) {
        return Lists.tabulate(count, i -> random.nextLong(1, field.prime()));
    }

    /** Returns a Gaussian integer with parts from −3 to 3. Zeros, real values and repeats are common. */
    public static GaussianRational small(RandomGenerator random) {
        return GaussianRational.of(random.nextInt(-3, 4), random.nextBoolean() ? 0 : random.nextInt(-3, 4));
    }

    /** Returns a {@link #small} value other than zero. */
    public static GaussianRational nonzero(RandomGenerator random) {
        GaussianRational value = small(random);
        return GaussianField.QI.isZero(value) ? nonzero(random) : value;
    }

    /** Returns one of four million values near the unit square, for claims about generic instances. */
    public static GaussianRational generic(RandomGenerator random) {
        return GaussianRational.of(random.nextInt(-999, 1000), 2L * random.nextInt(-1000, 1000) + 1, 1000);
    }

    public static List<GaussianRational> vector(
            int n, RandomGenerator random, Function<RandomGenerator, GaussianRational> entry) {
        return Lists.tabulate(n, i -> entry.apply(random));
    }

    public static Matrix<GaussianRational> matrix(
            int rows, int columns, RandomGenerator random, Function<RandomGenerator, GaussianRational> entry) {
        return Matrix.of(GaussianField.QI, rows, columns, (i, j) -> entry.apply(random));
    }
}
