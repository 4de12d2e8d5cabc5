package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftSystem;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instances on which the claims of this package are tried. */
public final class FactoringInstances {

    /** How many random points a law may try, where one good point proves it. */
    private static final int ATTEMPTS = 3;

    private FactoringInstances() {}

    static List<GaussianRational> genericVector(int n, RandomGenerator random) {
        return Samples.vector(n, random, Samples::generic);
    }

    public static Matrix<GaussianRational> genericMatrix(int n, RandomGenerator random) {
        return Samples.matrix(n, n, random, Samples::generic);
    }

    /** Returns one random band of each degree from 1 to n − 1. */
    static Stream<Band<GaussianRational>> genericBands(int n, RandomGenerator random) {
        return degrees(n).map(degree -> Band.of(genericMatrix(n, random), degree));
    }

    /** Returns the degrees that have a linear factor. */
    static Stream<Integer> degrees(int n) {
        return IntStream.range(1, n).boxed();
    }

    /** Returns whether any of a few random points of {@link Samples#RESIDUES} passes the test. */
    static boolean somePoint(int dimension, long seed, Predicate<List<Long>> test) {
        RandomGenerator random = new SplittableRandom(seed);
        return Stream.generate(() -> Samples.units(Samples.RESIDUES, dimension, random))
                .limit(ATTEMPTS)
                .anyMatch(test);
    }

    /** Returns every vector of n residues from {@code least} up. */
    static Stream<List<Long>> tuples(PrimeField field, int least, int n) {
        long base = (long) field.prime() - least;
        return Stream.iterate(0L, code -> code + 1)
                .limit(Math.round(Math.pow((double) base, n)))
                .map(code -> Lists.tabulate(n, k -> least + code / Math.round(Math.pow((double) base, k)) % base));
    }

    /** Cuts a point into pieces of length n. A shorter rest is left out. */
    static <T> List<List<T>> pieces(List<T> point, int n) {
        return Lists.tabulate(point.size() / n, k -> point.subList(k * n, (k + 1) * n));
    }

    /** Returns det(L + μU), by interpolation of degree n in an exact field. */
    static <T> Polynomial<T> characteristic(Band<T> band) {
        return determinant(band, new ShiftSystem<>(band)::pencil);
    }

    /**
     * Decides exactly that a band has invertible outer diagonals, simple eigenvalues, and no zero in any eigenvector.
     * The cofactors of the pencil's first row are such a vector.
     */
    static <T> boolean isGeneric(Band<T> band) {
        Field<T> field = band.field();
        int n = band.size();
        ShiftSystem<T> system = new ShiftSystem<>(band);
        Polynomial<T> characteristic = characteristic(band);
        return band.hasInvertibleEdges()
                && characteristic.isCoprimeTo(characteristic.derivative())
                && IntStream.range(0, n)
                        .allMatch(k -> characteristic.isCoprimeTo(determinant(band, mu -> {
                            Matrix<T> pencil = system.pencil(mu);
                            return Matrix.of(
                                    field, n, n, (i, j) -> i > 0 ? pencil.get(i, j) : field.of(j == k ? 1 : 0));
                        })));
    }

    private static <T> Polynomial<T> determinant(Band<T> band, Function<T, Matrix<T>> family) {
        Field<T> field = band.field();
        return Polynomial.through(
                field, Lists.tabulate(band.size() + 1, field::of), mu -> Elimination.determinant(family.apply(mu)));
    }
}
