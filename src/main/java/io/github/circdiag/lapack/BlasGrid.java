package io.github.circdiag.lapack;

import java.nio.DoubleBuffer;
import java.util.Objects;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** A grid in native memory, on which {@code dgemm} works in place. */
final class BlasGrid implements Grid {
    private final int rows;
    private final int columns;
    private final int stride;
    private final DoublePointer memory;
    private final DoubleBuffer entries;

    /** Views of the memory that are moved to the two operands of each product. */
    private final DoublePointer left;

    private final DoublePointer right;

    BlasGrid(int rows, int columns) {
        OpenBlas.require();
        this.rows = rows;
        this.columns = columns;
        // An odd number of cache lines a row keeps a column from falling into one cache set.
        this.stride = ((columns + 7) / 8 | 1) * 8;
        this.memory = new DoublePointer(Math.max(1L, Math.multiplyExact(rows, stride)));
        this.entries = memory.asBuffer();
        this.left = new DoublePointer(memory);
        this.right = new DoublePointer(memory);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void read(int row, int column, double[] values, int length) {
        entries.get(row * stride + column, values, 0, length);
    }

    @Override
    public void write(int row, int column, double[] values, int length) {
        entries.put(row * stride + column, values, 0, length);
    }

    @Override
    public void swapColumns(int first, int second) {
        for (int start = 0; start < rows * stride; start += stride) {
            double kept = entries.get(start + first);
            entries.put(start + first, entries.get(start + second));
            entries.put(start + second, kept);
        }
    }

    @Override
    public void subtractProduct(int row, int count, int from, int to) {
        Objects.checkFromIndexSize(row, count, rows);
        Objects.checkFromToIndex(from, to, Math.min(rows, columns));
        if (count == 0 || from == to || to == columns) {
            return;
        }
        openblas_nolapack.cblas_dgemm(
                openblas_nolapack.CblasRowMajor,
                openblas_nolapack.CblasNoTrans,
                openblas_nolapack.CblasNoTrans,
                count,
                columns - to,
                to - from,
                -1,
                left.position((long) row * stride + from),
                stride,
                right.position((long) from * stride + to),
                stride,
                1,
                memory.position((long) row * stride + to),
                stride);
    }

    @Override
    public void close() {
        entries.limit(0);
        memory.close();
    }
}
