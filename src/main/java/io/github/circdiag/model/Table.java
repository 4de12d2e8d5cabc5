package io.github.circdiag.model;

import java.util.List;

/**
 * The numbers read from a file. A one-dimensional array is one column.
 *
 * @param matrix the numbers
 * @param columnNames one name for each column, or none
 * @param notes what the user should be told: each title, header or label that was left out, and each warning
 */
public record Table(ComplexMatrix matrix, List<String> columnNames, List<String> notes) {
    public Table {
        if (!columnNames.isEmpty() && columnNames.size() != matrix.columns()) {
            throw new InvalidInputException(columnNames.size() + " names do not fit " + matrix.columns() + " columns");
        }
        columnNames = List.copyOf(columnNames);
        notes = List.copyOf(notes);
    }
}
