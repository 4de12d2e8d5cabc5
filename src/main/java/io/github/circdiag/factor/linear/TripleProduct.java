package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves A[i][j] = d_i·c_{i−j}·e_j, which says that A = diag(d)·C·diag(e), with any of d, c and e fixed at ones.
 *
 * <p>Each nonzero entry gives one of its three unknowns from the other two. They are found in order of their
 * accumulated rounding error. When no entry gives one, an unknown is set to an indeterminate t, and the unknowns
 * that follow carry powers of t. An entry in which these do not cancel then fixes t; if there is none, t is free.
 */
final class TripleProduct<T> {
    /** The three vectors. */
    enum Part {
        LEFT,
        CIRCULANT,
        RIGHT
    }

    private final ComplexField<T> field;
    private final Matrix<T> matrix;
    private final int n;

    /** For each entry, what using it adds to the error: more for a small one, and ∞ for one taken as zero. */
    private final double[] costs;

    private final int[] nonzero;
    private final List<T> values;
    private final boolean[] known;
    private final long[] powers;
    private final double[] errors;
    private final int[] sources;

    /**
     * @param costs see {@link #costs}
     * @param free the parts that are not fixed at ones
     */
    TripleProduct(ComplexField<T> field, Matrix<T> matrix, double[] costs, Set<Part> free) {
        this.field = field;
        this.matrix = matrix;
        this.n = matrix.rows();
        this.costs = costs;
        nonzero = IntStream.range(0, n * n)
                .filter(entry -> costs[entry] < Double.POSITIVE_INFINITY)
                .toArray();
        values = new ArrayList<>(Collections.nCopies(3 * n, field.zero()));
        known = new boolean[3 * n];
        powers = new long[3 * n];
        errors = new double[3 * n];
        sources = new int[3 * n];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
        for (int unknown = 0; unknown < 3 * n; unknown++) {
            if (!free.contains(Part.values()[unknown / n])) {
                set(unknown, field.one(), 0, 0);
            }
        }
        propagate();
        for (int unknown = nextSeed(); unknown >= 0; unknown = nextSeed()) {
            set(unknown, field.one(), 1, 0);
            propagate();
            fixIndeterminate();
        }
    }

    /** Returns one of the vectors. An unknown that meets no nonzero entry is zero. */
    List<T> get(Part part) {
        int first = switch (part) {
            case LEFT -> 0;
            case CIRCULANT -> n;
            case RIGHT -> 2 * n;
        };
        return values.subList(first, first + n);
    }

    /** Returns whether no entry is wrong by more than 10 to the given power. */
    boolean matches(double log10Error) {
        return IntStream.range(0, n * n)
                .allMatch(entry ->
                        field.log10Abs(field.subtract(matrix.entries().get(entry), product(entry, -1))) <= log10Error);
    }

    private int[] unknowns(int entry) {
        int i = entry / n;
        int j = entry % n;
        return new int[] {i, 2 * n + j, n + (i >= j ? i - j : i - j + n)};
    }

    private T product(int entry, int without) {
        T product = field.one();
        for (int unknown : unknowns(entry)) {
            product = unknown == without ? product : field.multiply(product, values.get(unknown));
        }
        return product;
    }

    private long power(int entry) {
        int[] three = unknowns(entry);
        return powers[three[0]] + powers[three[1]] + powers[three[2]];
    }

    private void set(int unknown, T value, long power, double error) {
        values.set(unknown, value);
        powers[unknown] = power;
        errors[unknown] = error;
        known[unknown] = true;
        int index = unknown % n;
        for (int k = 0; k < n; k++) {
            int entry = unknown < n ? index * n + k : unknown < 2 * n ? (k + index) % n * n + k : k * n + index;
            int missing = 0;
            int target = 0;
            double total = costs[entry];
            for (int other : unknowns(entry)) {
                if (known[other]) {
                    total += errors[other];
                } else {
                    missing++;
                    target = other;
                }
            }
            if (missing == 1 && total < errors[target]) {
                errors[target] = total;
                sources[target] = entry;
            }
        }
    }

    private void propagate() {
        while (true) {
            int next = -1;
            for (int unknown = 0; unknown < 3 * n; unknown++) {
                if (!known[unknown] && errors[unknown] < (next < 0 ? Double.POSITIVE_INFINITY : errors[next])) {
                    next = unknown;
                }
            }
            if (next < 0) {
                return;
            }
            int entry = sources[next];
            set(next, field.divide(matrix.entries().get(entry), product(entry, next)), -power(entry), errors[next]);
        }
    }

    /** Returns an unknown of the largest open entry, preferring an entry whose row or column is known; or −1. */
    private int nextSeed() {
        int seed = -1;
        double best = Double.POSITIVE_INFINITY;
        boolean attached = false;
        for (int entry : nonzero) {
            boolean rowKnown = known[entry / n];
            boolean columnKnown = known[2 * n + entry % n];
            boolean touches = rowKnown || columnKnown;
            if (!(rowKnown && columnKnown) && (touches == attached ? costs[entry] < best : touches)) {
                seed = rowKnown ? 2 * n + entry % n : entry / n;
                best = costs[entry];
                attached = touches;
            }
        }
        return seed;
    }

    private void fixIndeterminate() {
        int closing = -1;
        long least = Long.MAX_VALUE;
        for (int entry : nonzero) {
            long power = Math.abs(power(entry));
            if (power != 0
                    && known[entry / n]
                    && known[2 * n + entry % n]
                    && (power < least || (power == least && costs[entry] < costs[closing]))) {
                closing = entry;
                least = power;
            }
        }
        if (closing >= 0) {
            T root = field.root(
                    field.divide(matrix.entries().get(closing), product(closing, -1)), Math.toIntExact(least));
            long sign = Long.signum(power(closing));
            for (int unknown = 0; unknown < 3 * n; unknown++) {
                values.set(unknown, field.multiply(values.get(unknown), field.power(root, sign * powers[unknown])));
            }
        }
        Arrays.fill(powers, 0);
    }
}
