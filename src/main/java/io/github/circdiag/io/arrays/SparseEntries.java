package io.github.circdiag.io.arrays;

import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import java.util.Arrays;

/** Collects exact entries in any order. Those in one place are summed, and the other places hold zero. */
public final class SparseEntries {
    private final int rows;
    private final int columns;
    private final ReadOptions options;
    private final ComplexVector.Builder values = ComplexVector.builder();

    /** The place in the upper half, and the index in {@link #values} in the lower. */
    private long[] keys = new long[16];

    public SparseEntries(long rows, long columns, ReadOptions options) {
        ReadLimits.entries(rows, columns, options);
        this.rows = (int) rows;
        this.columns = (int) columns;
        this.options = options;
    }

    /** Adds to the entry in row i and column j, which count from 0. */
    public void add(int i, int j, Complex value) {
        int k = values.size();
        ReadLimits.requireEntries(k + 1L, options);
        if (k == keys.length) {
            keys = Arrays.copyOf(keys, 2 * k);
        }
        keys[k] = ((long) i * columns + j) << 32 | k;
        values.add(value);
    }

    public ComplexMatrix toMatrix() {
        ComplexVector given = values.build();
        Arrays.sort(keys, 0, given.size());
        ComplexVector.Builder dense = ComplexVector.builder();
        int next = 0;
        for (int place = 0; place < rows * columns; place++) {
            Complex sum = Complex.ZERO;
            while (next < given.size() && keys[next] >>> 32 == place) {
                sum = EntryArithmetic.add(sum, given.get((int) keys[next++]));
            }
            dense.add(sum);
        }
        return new ComplexMatrix(rows, columns, dense.build());
    }
}
