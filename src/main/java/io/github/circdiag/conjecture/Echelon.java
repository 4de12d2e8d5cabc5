package io.github.circdiag.conjecture;

import io.github.circdiag.lapack.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rank and kernel modulo {@link Residues#PRIME}, by blocked elimination in place.
 *
 * <p>Each panel of rows is brought to the form [I | W] by recursive halving, and one matrix product then clears its
 * pivot columns from all later rows. An entry is reduced only when it becomes an operand. Until then it gains one
 * product for each pivot, so the arithmetic is exact while the rank is within {@link #MAX_RANK}.
 */
public final class Echelon {
    /** The entries may start as sums of two products. */
    static final int MAX_RANK = Residues.MAX_PRODUCTS - 2;

    /** This many rows are eliminated on the heap, where they stay in the first cache levels. */
    private static final int LEAF = 8;

    private final Grid grid;
    private final int columns;
    private final double[][] leaf;

    /** The original position of each column. Pivot t is moved to row t and column t. */
    private final int[] origin;

    /** For each pivot, the first column of its W. What the grid holds to the left of that is stale. */
    private final int[] panelEnd;

    private int rank;

    private Echelon(Grid grid) {
        this.grid = grid;
        this.columns = grid.columns();
        this.leaf = new double[LEAF][columns];
        this.origin = new int[columns];
        this.panelEnd = new int[columns];
        Arrays.setAll(origin, column -> column);
    }

    /** Eliminates a grid of integers, each of modulus at most twice the square of {@link Residues#BOUND}. */
    public static Echelon of(Grid grid) {
        int size = Math.min(grid.rows(), grid.columns());
        if (size > MAX_RANK) {
            throw new IllegalArgumentException("a rank of up to " + size + " cannot be found exactly in doubles");
        }
        Echelon echelon = new Echelon(grid);
        echelon.eliminate();
        return echelon;
    }

    public int rank() {
        return rank;
    }

    /** Returns a reduced basis of the x with Ax = 0. The grid must not have changed since it was eliminated. */
    public List<double[]> kernel() {
        List<double[]> basis = new ArrayList<>();
        double[] row = leaf[0];
        for (int free = rank; free < columns; free++) {
            double[] x = new double[columns];
            x[free] = 1;
            for (int pivot = rank - 1; pivot >= 0; pivot--) {
                int from = panelEnd[pivot];
                grid.read(pivot, from, row, columns - from);
                double sum = 0;
                for (int j = from; j <= free; j++) {
                    sum -= row[j - from] * x[j];
                }
                x[pivot] = Residues.reduce(sum);
            }
            double[] unpermuted = new double[columns];
            for (int j = 0; j < columns; j++) {
                unpermuted[origin[j]] = x[j];
            }
            basis.add(unpermuted);
        }
        return basis;
    }

    private void eliminate() {
        int row = 0;
        while (row < grid.rows() && rank < columns) {
            int count = Math.min(panelRows(columns - rank), grid.rows() - row);
            int start = rank;
            eliminatePanel(row, count);
            Arrays.fill(panelEnd, start, rank, rank);
            row += count;
            clear(row, grid.rows() - row, start, rank);
        }
    }

    /** A taller panel makes the products more efficient, but its own elimination costs more. */
    private static int panelRows(int width) {
        return width > 1500 ? 128 : width > 400 ? 64 : 32;
    }

    /** Turns rows that are clear of all earlier pivots into new pivot rows [I | W], with W reduced. */
    private void eliminatePanel(int row, int count) {
        if (count <= LEAF) {
            eliminateLeaf(row, count);
            return;
        }
        int half = (count / 2 + LEAF - 1) / LEAF * LEAF;
        int start = rank;
        eliminatePanel(row, half);
        int middle = rank;
        clear(row + half, count - half, start, middle);
        eliminatePanel(row + half, count - half);
        clear(start, middle - start, middle, rank);
        reduce(start, middle - start, rank, columns);
    }

    /** Clears the pivots from {@code from} to {@code to} out of some other rows. */
    private void clear(int row, int count, int from, int to) {
        reduce(row, count, from, to);
        grid.subtractProduct(row, count, from, to);
    }

    private void reduce(int row, int count, int from, int to) {
        double[] values = leaf[0];
        for (int i = row; i < row + count; i++) {
            grid.read(i, from, values, to - from);
            Residues.reduce(values, to - from);
            grid.write(i, from, values, to - from);
        }
    }

    private void eliminateLeaf(int row, int count) {
        int width = columns - rank;
        int found = 0;
        for (int i = row; i < row + count; i++) {
            double[] values = leaf[found];
            grid.read(i, rank, values, width);
            clearInLeaf(values, 0, found, width);
            int pivot = found;
            while (pivot < width && values[pivot] == 0) {
                pivot++;
            }
            if (pivot < width) {
                if (pivot != found) {
                    swapColumns(found, pivot);
                }
                Residues.scale(values, Residues.inverse(values[found]), width);
                found++;
            }
        }
        for (int t = found - 1; t >= 0; t--) {
            clearInLeaf(leaf[t], t + 1, found, width);
            grid.write(rank + t, rank, leaf[t], width);
        }
        rank += found;
    }

    private void clearInLeaf(double[] values, int from, int to, int width) {
        for (int t = from; t < to; t++) {
            Residues.addMultiple(values, -Residues.reduce(values[t]), leaf[t], width);
        }
        Residues.reduce(values, width);
    }

    /** Swaps two columns, counted from the leaf's first. */
    private void swapColumns(int first, int second) {
        for (double[] values : leaf) {
            double kept = values[first];
            values[first] = values[second];
            values[second] = kept;
        }
        grid.swapColumns(rank + first, rank + second);
        int kept = origin[rank + first];
        origin[rank + first] = origin[rank + second];
        origin[rank + second] = kept;
    }
}
