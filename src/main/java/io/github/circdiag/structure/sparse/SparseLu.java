package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The partially pivoted factorization ΠA = LU of a sum of two PD matrices (Proposition 2.5), in O(n) time and memory.
 * The entries, of type {@code B}, are scalars or blocks.
 *
 * <p>Row i owns the two slots 2i and 2i + 1, and each column lists the two slots that lie in it. Eliminating a column
 * keeps that so: the slot that is cleared moves to the column of the pivot row's other slot, and takes its place
 * there. If a column's two slots are in one row, their sum is the pivot and there is nothing to eliminate.
 */
public final class SparseLu<B> {
    private static final int NONE = -1;

    private final Ring<B> ring;
    private final int n;

    /** For each slot, its column and its value. The slots of a pivot row keep the entries of U. */
    private final int[] columns;

    private final List<B> values;

    /** For each column, the slot of its pivot. */
    private final int[] pivots;

    /** For each column, the row that was cleared, or NONE, and the multiple of the pivot row that was taken off it. */
    private final int[] cleared;

    private final List<B> multipliers;

    /** Factors diag(d)·p + diag(e)·q. */
    SparseLu(Ring<B> ring, List<B> d, Permutation p, List<B> e, Permutation q) {
        this.ring = ring;
        n = p.size();
        columns = new int[2 * n];
        values = new ArrayList<>(2 * n);
        pivots = new int[n];
        cleared = new int[n];
        multipliers = new ArrayList<>(Collections.nCopies(n, ring.zero()));
        int[] slots = new int[2 * n];
        for (int k = 0; k < n; k++) {
            values.add(d.get(k));
            values.add(e.get(k));
            slots[2 * k] = 2 * p.image(k);
            slots[2 * k + 1] = 2 * q.image(k) + 1;
            columns[slots[2 * k]] = k;
            columns[slots[2 * k + 1]] = k;
        }
        for (int k = 0; k < n; k++) {
            eliminate(k, slots);
        }
    }

    private void eliminate(int k, int[] slots) {
        int a = slots[2 * k];
        int b = slots[2 * k + 1];
        if (a == partner(b)) {
            values.set(a, ring.add(values.get(a), values.get(b)));
            choosePivot(k, a);
            cleared[k] = NONE;
            return;
        }
        boolean swap = ring.merit(values.get(b)) > ring.merit(values.get(a));
        choosePivot(k, swap ? b : a);
        int moved = swap ? a : b;
        int kept = partner(pivots[k]);
        B multiplier = ring.divideRight(values.get(moved), values.get(pivots[k]));
        cleared[k] = moved / 2;
        multipliers.set(k, multiplier);
        values.set(moved, ring.negate(ring.multiply(multiplier, values.get(kept))));
        int column = columns[kept];
        columns[moved] = column;
        slots[slots[2 * column] == kept ? 2 * column : 2 * column + 1] = moved;
    }

    private void choosePivot(int k, int slot) {
        if (!ring.isInvertible(values.get(slot))) {
            throw new SingularException("column " + (k + 1) + " of " + n + " has no invertible pivot");
        }
        pivots[k] = slot;
    }

    /** Returns the other slot of the same row. */
    private static int partner(int slot) {
        return slot ^ 1;
    }

    /** Returns the x with Ax = b, in at most 5n operations on entries. */
    public List<B> solve(List<B> b) {
        if (b.size() != n) {
            throw new IllegalArgumentException("the system has " + n + " rows, but the right side has " + b.size());
        }
        List<B> y = new ArrayList<>(b);
        for (int k = 0; k < n; k++) {
            if (cleared[k] != NONE) {
                y.set(cleared[k], lessProduct(y.get(cleared[k]), multipliers.get(k), y.get(pivots[k] / 2)));
            }
        }
        List<B> x = new ArrayList<>(y);
        for (int k = n - 1; k >= 0; k--) {
            B rest = y.get(pivots[k] / 2);
            if (cleared[k] != NONE) {
                int kept = partner(pivots[k]);
                rest = lessProduct(rest, values.get(kept), x.get(columns[kept]));
            }
            x.set(k, ring.divideLeft(values.get(pivots[k]), rest));
        }
        return Collections.unmodifiableList(x);
    }

    private B lessProduct(B from, B a, B b) {
        return ring.add(from, ring.negate(ring.multiply(a, b)));
    }

    /** Returns Π, which takes each pivot row to the place of its column. */
    public Permutation rowOrder() {
        return Permutation.of(Arrays.stream(pivots).map(slot -> slot / 2).toArray())
                .inverse();
    }

    /** Returns the entries of L, which has a unit diagonal. Building the view takes O(n). */
    public Matrix.Entries<B> lower() {
        Permutation order = rowOrder();
        return (i, j) -> {
            if (i == j) {
                return ring.one();
            }
            return cleared[j] != NONE && order.image(cleared[j]) == i ? multipliers.get(j) : ring.zero();
        };
    }

    /** Returns the entries of U. */
    public Matrix.Entries<B> upper() {
        return (i, j) -> {
            if (i == j) {
                return values.get(pivots[i]);
            }
            int kept = partner(pivots[i]);
            return columns[kept] == j ? values.get(kept) : ring.zero();
        };
    }
}
