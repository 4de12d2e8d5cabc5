package io.github.circdiag.io.arrays;

/**
 * The indices that are taken along one axis.
 *
 * @param first the first, counted from 0
 * @param step from one to the next, which may be negative
 * @param count how many there are
 * @param kept whether the axis remains. A single index in NumPy removes it
 */
public record Span(long first, long step, long count, boolean kept) {
    static Span all(long length) {
        return new Span(0, 1, length, true);
    }

    public long lowest() {
        return Math.min(first, last());
    }

    /** Returns how many indices lie from the lowest to the highest. */
    public long extent() {
        return Math.abs(last() - first) + 1;
    }

    private long last() {
        return first + (count - 1) * step;
    }
}
