package io.github.circdiag.chart;

/**
 * A grid of values shown as colours. Rows are numbered from 1 at the top, and columns from 1 at the left.
 * All its text is plain.
 *
 * @param caption the panel's heading
 * @param xLabel what the columns are
 * @param yLabel what the rows are
 * @param valueLabel what the colours are
 * @param colours how a value becomes a colour
 * @param cells the values; one that is not finite is left blank
 */
public record HeatMap(
        String caption,
        String xLabel,
        String yLabel,
        String valueLabel,
        Colours colours,
        int rows,
        int columns,
        Cells cells) {
    /** The value in each cell, with indices from 0. */
    @FunctionalInterface
    public interface Cells {
        double at(int row, int column);
    }

    /** A scale of colours. */
    public enum Colours {
        /** From the least value to the greatest. */
        SEQUENTIAL,
        /** The same, for cells that give log₁₀ of their values. */
        LOGARITHMIC,
        /** For angles in radians: −π and π get the same colour. */
        CYCLIC
    }
}
