package io.github.circdiag.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable dense matrix.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param entries the entries, row after row
 */
public record ComplexMatrix(int rows, int columns, ComplexVector entries) {
    public ComplexMatrix {
        if (rows < 0 || columns < 0 || (long) rows * columns != entries.size()) {
            throw new InvalidInputException(
                    entries.size() + " entries do not fill a " + rows + " x " + columns + " matrix");
        }
    }

    /** Returns the real matrix with these rows, which must be of one length. */
    public static ComplexMatrix ofReal(double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new InvalidInputException(
                        "row " + (i + 1) + " has " + rows[i].length + " entries, but row 1 has " + columns);
            }
        }
        double[] entries = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
        return new ComplexMatrix(rows.length, columns, ComplexVector.ofReal(entries));
    }

    /** Returns the entry in row i and column j, counted from 0, exactly. */
    public Complex get(int i, int j) {
        return entries.get(Objects.checkIndex(i, rows) * columns + Objects.checkIndex(j, columns));
    }

    /** Returns row i, counted from 0. */
    public ComplexVector row(int i) {
        return entries.slice(Objects.checkIndex(i, rows) * columns, 1, columns);
    }

    /** Returns column j, counted from 0. */
    public ComplexVector column(int j) {
        return entries.slice(Objects.checkIndex(j, columns), columns, rows);
    }
}
