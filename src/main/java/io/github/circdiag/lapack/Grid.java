package io.github.circdiag.lapack;

/**
 * A mutable row-major matrix of doubles with the one product that blocked elimination needs. A grid belongs to one
 * thread.
 */
public interface Grid extends AutoCloseable {
    /** The most entries that a grid can have: with padding they stay within the 2 GiB of one buffer. */
    long MAX_ENTRIES = 250_000_000;

    /** Returns a grid on the heap, whose product is a plain loop. Its entries are unspecified. */
    static Grid plain(int rows, int columns) {
        return new PlainGrid(rows, columns);
    }

    /** Returns a grid in native memory whose product is {@code dgemm}, or a plain one where OpenBLAS cannot load. */
    static Grid fastest(int rows, int columns) {
        return OpenBlas.isAvailable() ? new BlasGrid(rows, columns) : plain(rows, columns);
    }

    int rows();

    int columns();

    /** Copies {@code length} entries of a row, from {@code column} on, to the start of {@code values}. */
    void read(int row, int column, double[] values, int length);

    /** Copies the first {@code length} values into a row, from {@code column} on. */
    void write(int row, int column, double[] values, int length);

    void swapColumns(int first, int second);

    /**
     * Subtracts Σ A[i][t]·A[t][j], over {@code from} ≤ t &lt; {@code to}, from A[i][j] for the {@code count} rows i
     * that start at {@code row} and for all j ≥ {@code to}. No i may be one of the t.
     */
    void subtractProduct(int row, int count, int from, int to);

    /** Frees the memory. The grid must not be used afterwards. */
    @Override
    void close();
}
