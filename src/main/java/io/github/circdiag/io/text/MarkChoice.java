package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a table's decimal mark from its first rows. Only a number that can be read in just one way counts. */
final class MarkChoice {
    private static final Pattern TWO_INTEGERS = Pattern.compile("\\s*+[-+]?\\d++(,\\d++([eE][-+]?\\d++)?)?\\s*+");
    private static final Pattern PADDED = Pattern.compile("\\s*+[-+]?\\d++,0\\d++(\\.\\d*+)?\\s*+");
    private static final int EXAMINED_CELLS = 4096;

    private MarkChoice() {}

    static NumberParser parser(
            List<Row> rows, List<Integer> columns, Delimiter delimiter, ReadOptions options, List<String> notes) {
        if (options.decimalMark().isPresent()) {
            return new NumberParser(options.decimalMark().get(), true);
        }
        if (rows.get(0).line().inSheet()) {
            return new NumberParser(DecimalMark.POINT, false);
        }
        DecimalMark mark = null;
        boolean grouped = false;
        InvalidInputException doubt = null;
        boolean pointed = false;
        int examined = 0;
        for (Row row : rows) {
            for (int k : columns.subList(0, Math.min(columns.size(), EXAMINED_CELLS - examined))) {
                String text = row.text(k);
                examined++;
                if (text.startsWith("(")) {
                    continue;
                }
                boolean point = CellKind.isNumber(text, DecimalMark.POINT);
                boolean comma = CellKind.isNumber(text, DecimalMark.COMMA);
                if (point != comma) {
                    DecimalMark own = point ? DecimalMark.POINT : DecimalMark.COMMA;
                    mark = mark == null ? own : mark;
                    grouped |= own == mark && !new NumberParser(own, false).accepts(text);
                } else if (point && text.contains(",") && doubt == null) {
                    doubt = ambiguous(row, k);
                } else if (point && text.contains(".")) {
                    pointed = true;
                    doubt = doubt == null && delimiter == Delimiter.SEMICOLON ? ambiguous(row, k) : doubt;
                }
                // A spreadsheet quotes 1,234 in CSV. Apostrophes and no-break spaces are never decimal marks.
                grouped |= point
                        && comma
                        && (delimiter == Delimiter.COMMA ? text.contains(",") : !text.matches("[ -&(-~\u2212]*"));
            }
        }
        if (mark == null && doubt != null) {
            throw doubt;
        }
        if (mark == null && pointed && delimiter == Delimiter.TAB) {
            notes.add("read the points as decimal marks; if they separate thousands, use --decimal comma");
        }
        if (mark == DecimalMark.COMMA || grouped) {
            notes.add("read numbers with a decimal " + (mark == DecimalMark.COMMA ? "comma" : "point")
                    + (grouped ? " and separators between thousands" : ""));
        }
        return new NumberParser(mark == null ? DecimalMark.POINT : mark, grouped);
    }

    /**
     * Lines like {@code 1,5} are two columns in CSV, and one in much of Europe. They are taken as two, with a warning,
     * unless something speaks against that.
     *
     * @param titled whether a line of one cell stands right above them
     */
    static void checkTwoColumns(List<Row> rows, boolean titled, List<String> notes) {
        String remedy = "say which with --delimiter comma or --decimal comma";
        for (Row row : rows) {
            if (PADDED.matcher(row.line().text()).matches()) {
                throw row.line()
                        .error("ambiguous: " + Messages.quote(row.line().text()) + " can be two entries or one;" + " "
                                + remedy + " (or, for thousands, --delimiter space --decimal point)");
            }
        }
        for (Row row : rows) {
            if (!TWO_INTEGERS.matcher(row.line().text()).matches()) {
                return;
            }
        }
        for (Row row : rows) {
            if (row.width() != 2) {
                throw row.line()
                        .error(
                                "has 1 entry, but other rows have 2; if their commas are decimal marks, use --decimal comma");
            }
        }
        if (titled) {
            throw rows.get(0)
                    .line()
                    .error("ambiguous: two columns under a title, or decimal commas under a header; " + remedy);
        }
        if (rows.size() != 2) {
            notes.add("read the commas as separating two columns; if they are decimal marks, use --decimal comma");
        }
    }

    private static InvalidInputException ambiguous(Row row, int k) {
        return row.cells()
                .error(
                        k,
                        Messages.quote(row.text(k)) + " is ambiguous: its mark may separate decimals or"
                                + " thousands; name the decimal mark with --decimal point or --decimal comma");
    }
}
