package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.TableColumn;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.wording.Prose;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Decodes some columns of a table's rows, and checks that each row has the table's width. */
final class RowDecoder {
    private final Layout layout;
    private final int[] columns;
    private final List<Integer> empty;
    private final NumberParser parser;
    private final Map<Integer, DateCells> dates = new LinkedHashMap<>();

    /** A row must reach this far. Where blanks separate the cells, one that is missing would shift the others. */
    private final int leastWidth;

    /**
     * Decodes these columns, in this order.
     *
     * @param empty columns that are left out because they seem empty, and so must stay free of numbers
     */
    RowDecoder(
            Layout layout,
            List<Integer> columns,
            List<Integer> empty,
            Delimiter delimiter,
            ReadOptions options,
            List<String> notes) {
        this.layout = layout;
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        this.empty = empty;
        columns.stream()
                .filter(k -> layout.columns().get(k).kind() == TableColumn.Kind.DATES)
                .forEach(k -> dates.put(k, new DateCells()));
        parser = MarkChoice.parser(
                layout.body().rows(),
                columns.stream().filter(k -> !dates.containsKey(k)).toList(),
                delimiter,
                options,
                notes);
        leastWidth = delimiter == Delimiter.SPACE
                ? layout.numbers().stream().mapToInt(k -> k + 1).max().orElse(0)
                : 0;
    }

    int size() {
        return columns.length;
    }

    /** Says whether a row of the right width has a gap in one of the columns. */
    boolean hasGap(Cells cells) {
        return hasWidth(cells)
                && Arrays.stream(columns)
                        .anyMatch(k -> k >= cells.size()
                                || NumberParser.isGap(cells.text(k).strip()));
    }

    /** Adds each value of a row to the builder for its place among the columns. */
    void decode(Cells cells, IntFunction<ComplexVector.Builder> target) {
        for (int k = 0; k < Math.min(layout.body().margin(), cells.size()); k++) {
            if (!cells.text(k).isBlank()) {
                throw cells.error(k, "this column is empty in the rows above");
            }
        }
        for (int j = 0; j < columns.length; j++) {
            target.apply(j).add(value(cells, columns[j]));
        }
        if (!hasWidth(cells)) {
            throw ragged(cells, Math.min(cells.size(), layout.width()));
        }
        for (int k : empty) {
            if (k < cells.size() && CellKind.of(cells.text(k)) == CellKind.NUMBER) {
                throw cells.error(k, "this column is empty in the first rows, and was left out, but has a number here");
            }
        }
    }

    void noteDates(List<String> notes) {
        dates.forEach((k, column) ->
                notes.add("counted the dates of column " + (k + 1) + " in days from " + column.origin()));
    }

    private Complex value(Cells cells, int k) {
        if (k >= cells.size()) {
            throw ragged(cells, cells.size());
        }
        try {
            DateCells days = dates.isEmpty() ? null : dates.get(k);
            return days == null ? cells.number(k, parser) : days.days(cells, k);
        } catch (InvalidInputException e) {
            String name = layout.columns().get(k).name();
            throw name.isEmpty()
                    ? e
                    : new InvalidInputException(e.getMessage() + " (in the column " + Messages.quote(name) + ")", e);
        }
    }

    private boolean hasWidth(Cells cells) {
        return cells.filled() <= layout.width() && cells.size() >= leastWidth;
    }

    private InvalidInputException ragged(Cells cells, int at) {
        return cells.error(
                at, "this row has " + Prose.count(cells.filled(), "entry") + ", but others have " + layout.width());
    }
}
