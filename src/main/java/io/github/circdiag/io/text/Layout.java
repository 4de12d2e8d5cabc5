package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Where the numbers of a table are.
 *
 * @param body the first rows of numbers
 * @param dropped the columns that hold labels or other text, counted from 0
 * @param names the names of the other columns, or none
 */
record Layout(LeadingRows body, BitSet dropped, List<String> names) {
    /** Tells titles, header and labels from numbers in a table's first rows, and notes all that is left out. */
    static Layout of(List<Row> rows, Delimiter delimiter, ReadOptions options, List<String> notes) {
        LeadingRows body = LeadingRows.of(rows);
        List<Row> above = rows.subList(0, rows.size() - body.rows().size());
        Row header =
                new HeaderChoice(delimiter, options, notes).choose(above, body).orElse(null);
        noteTitles(above, header, notes);
        if (header != null) {
            notes.add(header.line().takenAs("a header"));
            body = header.equals(body.first()) ? body.rest() : body;
        }
        // A header that is one short has no name for the first column.
        int shift = header == null ? 0 : body.width() - header.width();
        // A lone column is never labels, though the option that was given for another input may say so.
        boolean labels = body.width() - body.margin() > 1
                && (options.rowLabels().isPresent() ? options.rowLabels().get() : hasLabels(body, header, shift));
        if (header != null && (shift < 0 || shift > (labels ? 1 : 0))) {
            throw header.line()
                    .error("names " + header.width() + " columns, but the rows have "
                            + Prose.count(body.width(), "entry"));
        }
        BitSet dropped = new BitSet();
        dropped.set(0, body.margin());
        if (body.margin() > 0 && delimiter != Delimiter.PIPE) {
            notes.add("skipped the empty columns before column " + (body.margin() + 1));
        }
        if (body.first().cells().size() > body.width() && delimiter != Delimiter.PIPE) {
            notes.add("skipped the empty columns after column " + body.width());
        }
        List<String> names = new ArrayList<>();
        for (int k = body.margin(); k < body.width(); k++) {
            String name = header == null || k < shift ? "" : header.text(k - shift);
            boolean first = k == body.margin();
            if (first
                    ? labels
                    : !name.isEmpty()
                            && !name.equalsIgnoreCase("y")
                            && body.rows().size() > 1
                            && body.isText(k)) {
                dropped.set(k);
                notes.add("took column " + (k + 1) + " as " + (first ? "row labels: " : "remarks: ") + sample(body, k));
            } else if (header != null) {
                names.add(name);
            }
        }
        return new Layout(body, dropped, names);
    }

    int width() {
        return body.width();
    }

    boolean keeps(int column) {
        return !dropped.get(column);
    }

    int columns() {
        return width() - dropped.cardinality();
    }

    private static boolean hasLabels(LeadingRows body, @Nullable Row header, int shift) {
        int first = body.margin();

        if (header != null && (shift == 1 || header.text(first).matches("|Unnamed: 0"))) {
            return true;
        }
        Cells cells = body.first().cells();
        boolean quotedNumbers = cells.size() > 1 && cells.isQuoted(0) && !cells.isQuoted(1) && body.isIndexed();
        return (header != null || body.rows().size() > 1) && (quotedNumbers || body.isText(first));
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
