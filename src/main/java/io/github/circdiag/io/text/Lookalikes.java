package io.github.circdiag.io.text;

import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import java.util.List;
import java.util.regex.Pattern;

/** Catches other formats that would pass for a table. */
final class Lookalikes {
    private static final Pattern LISTED_DECIMALS = Pattern.compile("\\s*+-?\\d++,\\d++, ++-?\\d++,\\d");

    /** A place and one value, as SciPy, MATLAB and Octave list them. A second pair would make it a row of complex numbers. */
    private static final Pattern SPARSE_ENTRY =
            Pattern.compile("\\s*+\\(\\d++, ?\\d++\\)\\s++(?:->\\s++)?[^\\s,]++(?:\\s[-+]\\s++[^\\s,]++)?\\s*+");

    /** Touchstone's line of options: any of a unit, a kind of parameter, a format and a resistance. */
    private static final Pattern TOUCHSTONE_OPTIONS = Pattern.compile(
            "(?i)\\s*+#(?:\\s*+(?:[kmg]?hz|db|ma|ri|[syzhg]|r\\s++[\\d.e+]++)(?!\\S)){0,4}\\s*+(?:!.*)?");

    private Lookalikes() {}

    /** A Touchstone file lists a frequency and pairs of parts. Its options would pass for a comment. */
    static void refuseTouchstone(List<Line> head) {
        boolean remarks = head.stream().anyMatch(line -> line.text().startsWith("!", line.indent()));
        for (Line line : head) {
            String text = line.text();
            // Without remarks, "# Hz dB" and "# y z" are more likely headers.
            boolean options = text.startsWith("#", line.indent())
                    && TOUCHSTONE_OPTIONS.matcher(text).matches()
                    && (remarks
                            || text.matches("(?i).*\\b(r\\s+\\d|ri\\b).*")
                            || (text.matches("(?i).*\\b(db|ma|ri)\\b.*") && text.matches(".*\\b[sSYZHG]\\b.*"))
                            || text.matches(".*\\bMA\\b.*"));
            if (options || (text.startsWith("[") && text.matches("(?i)\\[(number of ports|network data)].*"))) {
                throw line.error(
                        "this is a Touchstone file, whose rows are frequencies and not those of a matrix; save the matrix of one"
                                + " frequency, or use --skip-lines " + line.number()
                                + " to read the columns as they are");
            }
        }
    }

    /** A place like (1,2) would pass for a complex number, and the lines above the first for titles. */
    static void refuseSparseDisplay(List<Line> head) {
        List<Line> entries = head.stream()
                .filter(line -> line.hasContent() && !line.text().matches("[\\s:]++"))
                .dropWhile(line -> !line.text().startsWith("(", line.indent()))
                .toList();
        if (!entries.isEmpty()
                && entries.stream()
                        .allMatch(line -> SPARSE_ENTRY.matcher(line.text()).matches())) {
            throw entries.get(0)
                    .error(
                            "this looks like a printed sparse matrix, which may lack its sizes and some entries; save it as"
                                    + " .npz, .mat or Matrix Market, or give --delimiter if (1,2) is a complex number");
        }
    }

    static void check(List<Row> rows, Layout layout, Delimiter delimiter, ReadOptions options, List<String> notes) {
        List<Row> body = layout.body().rows();
        Row first = body.get(0);
        if (delimiter == Delimiter.COMMA
                && layout.width() <= 2
                && !layout.named()
                && options.decimalMark().isEmpty()) {
            int above = rows.size() - body.size() - 1;
            MarkChoice.checkTwoColumns(
                    body, above >= 0 && rows.get(above).line().adjoins(first.line()), notes);
        }
        if (delimiter == Delimiter.COMMA
                && body.stream()
                        .allMatch(row ->
                                LISTED_DECIMALS.matcher(row.line().text()).lookingAt())) {
            notes.add(
                    "read every comma as a delimiter; if some are decimal marks, separate the entries with semicolons");
        }
        if (delimiter == Delimiter.SPACE
                && layout.width() == 3
                && first.all(0, text -> text.matches("\\d+"))
                && first.text(2).equals(Integer.toString(body.size() - 1))
                && body.stream().allMatch(row -> (row.text(0) + " " + row.text(1)).matches("[1-9]\\d* [1-9]\\d*"))) {
            notes.add("read a table of three columns; if this is Matrix Market, its first line is missing");
        }
    }
}
