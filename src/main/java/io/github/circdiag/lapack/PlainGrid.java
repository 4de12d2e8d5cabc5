package io.github.circdiag.lapack;

/** A grid that needs no native code. */
final class PlainGrid implements Grid {
    private final double[][] entries;
    private final int columns;

    PlainGrid(int rows, int columns) {
        this.entries = new double[rows][columns];
        this.columns = columns;
    }

    @Override
    public int rows() {
        return entries.length;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void read(int row, int column, double[] values, int length) {
        System.arraycopy(entries[row], column, values, 0, length);
    }

    @Override
    public void write(int row, int column, double[] values, int length) {
        System.arraycopy(values, 0, entries[row], column, length);
    }

    @Override
    public void swapColumns(int first, int second) {
        for (double[] row : entries) {
            double kept = row[first];
            row[first] = row[second];
            row[second] = kept;
        }
    }

    @Override
    public void subtractProduct(int row, int count, int from, int to) {
        for (int i = row; i < row + count; i++) {
            for (int t = from; t < to; t++) {
                subtractMultiple(entries[i], entries[i][t], entries[t], to);
            }
        }
    }

    private static void subtractMultiple(double[] target, double factor, double[] source, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] -= factor * source[j];
        }
    }

    @Override
    public void close() {}
}
