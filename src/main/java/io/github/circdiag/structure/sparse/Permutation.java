package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation π of 0, …, n − 1, which stands for the matrix P with P·e<sub>j</sub> = e<sub>π(j)</sub>.
 */
public final class Permutation {
    private final int[] images;

    private Permutation(int[] images) {
        this.images = images;
    }

    /** Returns the permutation that takes each j to {@code images[j]}. */
    public static Permutation of(int... images) {
        BitSet taken = new BitSet(images.length);
        for (int image : images) {
            if (image < 0 || image >= images.length || taken.get(image)) {
                throw new IllegalArgumentException(
                        "not a permutation of " + images.length + " points: " + image + " is out of range or repeated");
            }
            taken.set(image);
        }
        return new Permutation(images.clone());
    }

    public static Permutation of(List<Integer> images) {
        return of(images.stream().mapToInt(Integer::intValue).toArray());
    }

    public static Permutation identity(int n) {
        return shift(n, 0);
    }

    /** Returns any integer power of the cyclic shift S of (2.4), which takes j to j + 1. */
    public static Permutation shift(int n, int power) {
        return tabulate(n, j -> Math.floorMod((long) j + power, n));
    }

    /** Returns the direct sum of cyclic shifts of these sizes. */
    public static Permutation shifts(List<Integer> sizes) {
        List<Integer> images = new ArrayList<>();
        for (int size : sizes) {
            int start = images.size();
            images.addAll(Lists.tabulate(size, j -> start + (j + 1) % size));
        }
        return of(images);
    }

    /** Returns a uniformly random permutation. */
    public static Permutation random(int n, RandomGenerator random) {
        int[] images = new int[n];
        for (int j = 0; j < n; j++) {
            int other = random.nextInt(j + 1);
            images[j] = images[other];
            images[other] = j;
        }
        return new Permutation(images);
    }

    /** Returns all n! permutations for n up to 20, lazily and in lexicographic order. */
    public static Stream<Permutation> all(int n) {
        long count = LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact);
        return LongStream.range(0, count).mapToObj(rank -> ofRank(n, rank, count));
    }

    private static Permutation ofRank(int n, long rank, long count) {
        List<Integer> unused = new ArrayList<>(Lists.tabulate(n, j -> j));
        int[] images = new int[n];
        long place = count;
        for (int j = 0; j < n; j++) {
            place /= n - j;
            images[j] = unused.remove((int) (rank / place % (n - j)));
        }
        return new Permutation(images);
    }

    private static Permutation tabulate(int n, IntUnaryOperator image) {
        int[] images = new int[n];
        Arrays.setAll(images, image);
        return new Permutation(images);
    }

    public int size() {
        return images.length;
    }

    /** Returns π(j), the row of the one in column j. */
    public int image(int j) {
        return images[j];
    }

    /** Returns the matrix product, in which the other permutation acts first. */
    public Permutation times(Permutation other) {
        requireSize(other.size());
        return tabulate(size(), j -> images[other.images[j]]);
    }

    /** Returns P⁻¹ = Pᵀ. */
    public Permutation inverse() {
        int[] sources = new int[size()];
        for (int j = 0; j < size(); j++) {
            sources[images[j]] = j;
        }
        return new Permutation(sources);
    }

    /** Returns any integer power, in O(n). */
    public Permutation power(int exponent) {
        int[] result = new int[size()];
        for (List<Integer> cycle : cycles()) {
            for (int k = 0; k < cycle.size(); k++) {
                result[cycle.get(k)] = Lists.cyclic(cycle, k + exponent % cycle.size());
            }
        }
        return new Permutation(result);
    }

    /** Returns the cycles j, π(j), π²(j), …, fixed points included, each from its least point and in that order. */
    public List<List<Integer>> cycles() {
        List<List<Integer>> cycles = new ArrayList<>();
        BitSet seen = new BitSet(size());
        for (int start = 0; start < size(); start = seen.nextClearBit(start)) {
            List<Integer> cycle = new ArrayList<>();
            for (int j = start; !seen.get(j); j = images[j]) {
                seen.set(j);
                cycle.add(j);
            }
            cycles.add(List.copyOf(cycle));
        }
        return List.copyOf(cycles);
    }

    /** Returns det P, which is 1 or −1. */
    public int sign() {
        return (size() - cycles().size()) % 2 == 0 ? 1 : -1;
    }

    /** Returns Pv. Read as diagonals, that is P·diag(v)·Pᵀ, as in (2.1). */
    public <T> List<T> apply(List<T> vector) {
        requireSize(vector.size());
        int[] sources = inverse().images;
        return Lists.tabulate(size(), i -> vector.get(sources[i]));
    }

    public <T> Matrix<T> toMatrix(Field<T> field) {
        return Matrix.of(field, size(), size(), (i, j) -> i == images[j] ? field.one() : field.zero());
    }

    void requireSize(int other) {
        if (other != size()) {
            throw new IllegalArgumentException("the sizes " + size() + " and " + other + " differ");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permutation that && Arrays.equals(images, that.images);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(images);
    }

    @Override
    public String toString() {
        return Arrays.toString(images);
    }
}
