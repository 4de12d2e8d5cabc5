package io.github.circdiag.io.text;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.TableColumn;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the numbers of a table are.
 *
 * @param body the first rows of numbers
 * @param columns every column, the empty ones at the left too
 * @param named whether there is a header
 */
record Layout(LeadingRows body, List<TableColumn> columns, boolean named) {
    /** Tells titles, header, units and labels from numbers in a table's first rows, and notes the lines that are left out. */
    static Layout of(List<Row> all, Delimiter delimiter, ReadOptions options, List<String> notes) {
        List<Row> rows = new ArrayList<>(all);
        Optional<Row> units = options.header().orElse(true) && all.stream().anyMatch(Row::isText)
                ? UnitsRow.find(all, LeadingRows.of(all))
                : Optional.empty();
        units.ifPresent(rows::remove);
        LeadingRows body = LeadingRows.of(rows);
        List<Row> above = rows.subList(0, rows.size() - body.rows().size());
        Row header =
                new HeaderChoice(delimiter, options, notes).choose(above, body).orElse(null);
        noteTitles(above, header, notes);
        if (header != null) {
            notes.add(header.line().takenAs("a header"));
            body = header.equals(body.first()) ? body.rest() : body;
        }
        units.ifPresent(row -> notes.add(row.line().takenAs("units")));
        if (body.margin() > 0 && delimiter != Delimiter.PIPE) {
            notes.add("skipped the empty columns before column " + (body.margin() + 1));
        }
        if (body.first().cells().size() > body.width() && delimiter != Delimiter.PIPE) {
            notes.add("skipped the empty columns after column " + body.width());
        }
        Row first = body.first();
        if (options.fractions().isEmpty()
                && first.text(0).contains("/")
                && DateCells.mayBeDates(Lists.tabulate(first.width(), first::text))) {
            throw first.line()
                    .error(
                            "ambiguous: fractions, or dates; use --fractions yes, or --header yes if they name the columns");
        }
        return new Layout(body, columns(body, header, options), header != null);
    }

    int width() {
        return body.width();
    }

    /** Returns the columns of the table as a matrix. An empty one counts unless its place or its name is that of labels or remarks. */
    List<Integer> numbers() {
        return IntStream.range(body.margin(), width())
                .filter(k -> columns.get(k).isNumeric()
                        || (columns.get(k).kind() == TableColumn.Kind.EMPTY
                                && !(named
                                        && (k == body.margin()
                                                || TableColumn.isForRemarks(
                                                        columns.get(k).name())))))
                .boxed()
                .toList();
    }

    /** Notes each column that is left out of those that are read, and returns those of them that seem empty. */
    List<Integer> noteOthers(List<Integer> read, List<String> notes) {
        List<Integer> empty = new ArrayList<>();
        BitSet skipped = new BitSet();
        skipped.set(body.margin(), width());
        read.forEach(skipped::clear);
        skipped.stream().forEach(k -> {
            if (columns.get(k).kind() == TableColumn.Kind.EMPTY) {
                empty.add(k);
                notes.add("skipped column " + (k + 1) + ", which is empty");
            } else {
                String role = columns.get(k).kind() == TableColumn.Kind.DATES ? "dates, and left it out" : "remarks";
                notes.add("took column " + (k + 1) + " as " + (k == body.margin() ? "row labels" : role) + ": "
                        + sample(body, k));
            }
        });
        return empty;
    }

    private static List<TableColumn> columns(LeadingRows body, @Nullable Row header, ReadOptions options) {
        // A header that is one short has no name for the first column.
        int shift = header == null ? 0 : body.width() - header.width();
        List<Row> data = body.rows().stream()
                .filter(row -> row.equals(body.first()) || !TotalsRows.isLabelled(row.cells()))
                .toList();
        // A lone column is never labels, though the option that was given for another input may say so.
        boolean several = body.width() - body.margin() > 1;
        boolean labels = several && options.rowLabels().orElse(hasUnnamedLabels(body, header, shift));
        if (header != null && (shift < 0 || shift > (labels ? 1 : 0))) {
            throw header.line()
                    .error("names " + header.width() + " columns, but the rows have "
                            + Prose.count(body.width(), "entry"));
        }
        return Lists.tabulate(body.width(), k -> {
            String name = header == null || k < shift ? "" : header.text(k - shift);
            boolean first = k == body.margin();
            if (first
                    && labels
                    && (options.rowLabels().isPresent()
                            || !DateCells.isDate(body.first().text(k)))) {
                return new TableColumn(name, body.isIndexed() ? TableColumn.Kind.COUNTER : TableColumn.Kind.TEXT);
            }
            TableColumn.Kind kind = k < body.margin() ? TableColumn.Kind.EMPTY : ColumnKinds.of(name, data, k, options);
            // Words are left out only where they cannot be a mistake. Otherwise they are read, and fail.
            boolean wordsFit = first
                    ? several && options.rowLabels().isEmpty() && (header != null || data.size() > 1)
                    : !name.isEmpty() && !name.equalsIgnoreCase("y") && data.size() > 1;
            return new TableColumn(name, kind == TableColumn.Kind.TEXT && !wordsFit ? TableColumn.Kind.NUMBERS : kind);
        });
    }

    /** These are labels even if they are numbers. */
    private static boolean hasUnnamedLabels(LeadingRows body, @Nullable Row header, int shift) {
        if (header != null && (shift == 1 || header.text(body.margin()).matches("|Unnamed: 0"))) {
            return true;
        }
        Cells cells = body.first().cells();
        return (header != null || body.rows().size() > 1)
                && cells.size() > 1
                && cells.isQuoted(0)
                && !cells.isQuoted(1)
                && body.isIndexed();
    }

    private static void noteTitles(List<Row> above, @Nullable Row header, List<String> notes) {
        List<Line> titles = new ArrayList<>();
        for (Row row : above) {
            if (!row.equals(header)) {
                titles.add(row.line());
            }
        }
        Line.noteTitles(titles, notes);
    }

    private static String sample(LeadingRows body, int column) {
        StringJoiner labels = new StringJoiner(", ", "", body.rows().size() > 3 ? ", ..." : "");
        for (Row row : body.rows().subList(0, Math.min(body.rows().size(), 3))) {
            labels.add(Messages.quote(row.text(column)));
        }
        return labels.toString();
    }
}
