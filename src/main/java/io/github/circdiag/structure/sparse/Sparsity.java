package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparsity pattern of n × n matrices, which stands for the standard subspace (Definition 2.3) of the
 * matrices that vanish outside it.
 */
public final class Sparsity {
    /** Tells whether a position belongs to a pattern. */
    @FunctionalInterface
    public interface Positions {
        boolean has(int row, int column);
    }

    /** The largest n for which all 2^(n²) patterns can be listed. */
    private static final int LISTABLE = 5;

    private final int n;

    /** Position (i, j) is bit i·n + j. */
    private final BitSet bits;

    private Sparsity(int n, BitSet bits) {
        this.n = n;
        this.bits = bits;
    }

    public static Sparsity of(int n, Positions positions) {
        int count = Math.multiplyExact(n, n);
        BitSet bits = new BitSet(count);
        for (int k = 0; k < count; k++) {
            bits.set(k, positions.has(k / n, k % n));
        }
        return new Sparsity(n, bits);
    }

    /** Returns the positions of the nonzero entries of a square matrix. */
    public static <T> Sparsity of(Matrix<T> square) {
        return of(square.requireSquare(), (i, j) -> !square.field().isZero(square.get(i, j)));
    }

    /** Returns the pattern of 𝒟P₁ + … + 𝒟Pₖ, for one permutation or more. */
    public static Sparsity spanning(List<Permutation> terms) {
        int n = terms.get(0).size();
        BitSet bits = new BitSet(Math.multiplyExact(n, n));
        for (Permutation term : terms) {
            term.requireSize(n);
            IntStream.range(0, n).forEach(j -> bits.set(term.image(j) * n + j));
        }
        return new Sparsity(n, bits);
    }

    /** Returns the pattern of the subspace (3.2): left·{p(P) : deg p ≤ degree}·right. */
    public static Sparsity ofPolynomials(Permutation left, Permutation p, int degree, Permutation right) {
        return spanning(Stream.iterate(left, term -> term.times(p))
                .limit(degree + 1L)
                .map(term -> term.times(right))
                .toList());
    }

    /** Returns all 2^(n²) patterns, lazily, for n up to 5. */
    public static Stream<Sparsity> all(int n) {
        if (n > LISTABLE) {
            throw new IllegalArgumentException("patterns can be listed up to n = " + LISTABLE + ", but n is " + n);
        }
        return IntStream.range(0, 1 << (n * n)).mapToObj(mask -> new Sparsity(n, BitSet.valueOf(new long[] {mask})));
    }

    public int size() {
        return n;
    }

    public boolean has(int row, int column) {
        return bits.get(row * n + column);
    }

    /** Returns the number of positions, which is the dimension of the subspace. */
    public int dimension() {
        return bits.cardinality();
    }

    /** Returns the columns of a row's positions. */
    public BitSet row(int i) {
        return bits.get(i * n, (i + 1) * n);
    }

    /** Returns the largest number of positions in a row. */
    public int longestRow() {
        return IntStream.range(0, n).map(i -> row(i).cardinality()).max().orElse(0);
    }

    /** Returns the largest number of positions in a row or a column. */
    public int longestLine() {
        return Math.max(longestRow(), transpose().longestRow());
    }

    public Sparsity transpose() {
        return of(n, (i, j) -> has(j, i));
    }

    public boolean contains(Sparsity other) {
        int position = other.bits.nextSetBit(0);
        while (position != -1 && bits.get(position)) {
            position = other.bits.nextSetBit(position + 1);
        }
        return n == other.n && position == -1;
    }

    public boolean contains(Permutation p) {
        return n == p.size() && IntStream.range(0, n).allMatch(j -> has(p.image(j), j));
    }

    /** Returns a permutation within the pattern, that is, a perfect matching of rows and columns, if there is one. */
    public Optional<Permutation> perfectMatching() {
        return Matchings.perfect(n, this::has);
    }

    /** Returns two permutations that together cover the pattern, if there are any. */
    public Optional<List<Permutation>> coverByTwo() {
        return longestLine() > 2 ? Optional.empty() : Optional.of(Matchings.cover(this));
    }

    /** Returns the matrix with these entries inside the pattern, and zeros outside. */
    public <T> Matrix<T> fill(Field<T> field, Matrix.Entries<T> entries) {
        return Matrix.of(field, n, n, (i, j) -> has(i, j) ? entries.at(i, j) : field.zero());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sparsity that && n == that.n && bits.equals(that.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    @Override
    public String toString() {
        return Lists.tabulate(n, this::row).toString();
    }
}
