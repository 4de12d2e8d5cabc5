package io.github.circdiag.language.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The kinds of value that a claim can quantify over, and test for. */
public enum ValueKind {
    SCALAR,
    VECTOR,
    MATRIX,
    DIAGONAL,
    CIRCULANT,
    TOEPLITZ,
    HANKEL,
    SYMMETRIC,
    SKEW,
    HERMITIAN,
    UPPER,
    LOWER,
    TRIDIAGONAL,
    PERMUTATION,
    MONOMIAL,
    UNITARY;

    /** What {@link #origin} returns for an entry that must be zero. */
    public static final int ZERO = -1;

    static Optional<ValueKind> named(String word) {
        return Arrays.stream(values()).filter(kind -> kind.label().equals(word)).findFirst();
    }

    static List<String> labels() {
        return Arrays.stream(values()).map(ValueKind::label).toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int rows(int n) {
        return this == SCALAR ? 1 : n;
    }

    public int columns(int n) {
        return this == SCALAR || this == VECTOR ? 1 : n;
    }

    /** Returns whether the values form a vector space over the reals, which {@link #origin} then describes. */
    public boolean isLinear() {
        return this != PERMUTATION && this != MONOMIAL && this != UNITARY;
    }

    /** Returns whether only a square matrix can be of this kind. */
    public boolean needsSquare() {
        return !isLinear() || this == CIRCULANT || this == SYMMETRIC || this == SKEW || this == HERMITIAN;
    }

    /**
     * Returns the first place, counted row after row, whose entry fixes that at (j, k), or {@link #ZERO}. The entry is a
     * copy of it, negated in a skew matrix and conjugated in a Hermitian one. A place that is its own origin is free.
     */
    public int origin(int j, int k, int columns) {
        int own = j * columns + k;
        return switch (this) {
            case DIAGONAL -> j == k ? own : ZERO;
            case UPPER -> j <= k ? own : ZERO;
            case LOWER -> j >= k ? own : ZERO;
            case TRIDIAGONAL -> Math.abs(j - k) <= 1 ? own : ZERO;
            case CIRCULANT -> Math.floorMod(k - j, columns);
            case TOEPLITZ -> own - Math.min(j, k) * (columns + 1);
            case HANKEL -> own - Math.min(j, columns - 1 - k) * (columns - 1);
            case SYMMETRIC, HERMITIAN -> Math.min(j, k) * columns + Math.max(j, k);
            case SKEW -> j == k ? ZERO : Math.min(j, k) * columns + Math.max(j, k);
            case SCALAR, VECTOR, MATRIX, PERMUTATION, MONOMIAL, UNITARY -> own;
        };
    }

    /** Returns the free places of a value of size n. */
    public int[] freePlaces(int n) {
        int columns = columns(n);
        return IntStream.range(0, rows(n) * columns)
                .filter(place -> origin(place / columns, place % columns, columns) == place)
                .toArray();
    }
}
