package io.github.circdiag.io.text;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.TableColumn;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ReadOptions;
import java.util.Currency;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a column holds from its name and its first cells. Numbers with units count as numbers, so that none is lost. */
final class ColumnKinds {
    private static final String NUMBER = "[-+\u2212]?[.,]?\\d(?:[\\d.,']|\\h(?=\\d{3}))*+(?:[eE][-+]?\\d++)?";

    /** Like 12 kg, 5%, 3 m/s^2 or 1.5 ± 0.1. */
    private static final Pattern SUFFIXED =
            Pattern.compile(NUMBER + "\\h*+(?:[^\\d\\h]\\H*+(?: \\H{1,8})?|(?:\u00b1|\\+/?-).*)");

    private static final Pattern WORDED = Pattern.compile(NUMBER + "\\h++(\\D.*)");

    /** What stands in front, and the number. */
    private static final Pattern PREFIXED =
            Pattern.compile("[-+(]?([^\\d\\h]{1,12}?)(\\h*+)(" + NUMBER + ")\\h*+[^\\d\\h]{0,8}");

    private static final Pattern SIGN = Pattern.compile(
            "(?iu).*[\\p{Sc}<>~=\u2248\u2264\u2265].*|(?:about|approx|ca|rs?|kr|s?fr|rm|rp|z\u0142|k\u010d|ft|ph)\\.?");

    private ColumnKinds() {}

    static TableColumn.Kind of(String name, List<Row> rows, int column, ReadOptions options) {
        // One plain number settles most columns.
        if (rows.get(0).text(column).matches("[-+]?\\d{1,4}|[-+]?\\d*+\\.(?!(19|20)\\d\\d$)\\d*+(?<=\\d)([eE].*)?")) {
            return TableColumn.Kind.NUMBERS;
        }
        List<Row> filled = rows.stream()
                .filter(row -> !NumberParser.isGap(row.text(column)))
                .toList();
        List<String> cells = Lists.map(filled, row -> row.text(column));
        if (cells.isEmpty()) {
            return TableColumn.Kind.EMPTY;
        }
        if (DateCells.areDates(name, cells, options)) {
            return TableColumn.Kind.DATES;
        }
        if (options.fractions().isEmpty() && DateCells.mayBeDates(cells)) {
            throw filled.get(0)
                    .cells()
                    .error(
                            column,
                            Messages.quote(cells.get(0))
                                    + " is ambiguous: a fraction or a date; say which with --fractions yes or --fractions no");
        }
        if (DateCells.isDateName(name) && cells.stream().allMatch(cell -> cell.matches("[34]\\d{4}([.,]\\d*)?"))) {
            return TableColumn.Kind.DAY_NUMBERS;
        }
        boolean words = filled.stream().noneMatch(row -> row.kind(column) == CellKind.NUMBER)
                && filled.stream()
                        .anyMatch(row -> row.kind(column) == CellKind.WORD
                                || row.text(column).matches("\\d+([-/.])\\d+\\1\\d+.*"));
        // A lone remark such as "3 samples" makes no column of quantities.
        int judged = !name.isEmpty() && TableColumn.isForRemarks(name) ? rows.size() : cells.size();
        return words
                        && !shareUnit(cells, judged)
                        && 2 * cells.stream().filter(ColumnKinds::isQuantity).count() <= judged
                ? TableColumn.Kind.TEXT
                : TableColumn.Kind.NUMBERS;
    }

    /** A unit may have several words, as in "100 square feet", if it is the same in every cell. */
    private static boolean shareUnit(List<String> cells, int judged) {
        List<String> units = cells.stream()
                .map(WORDED::matcher)
                .map(cell -> cell.matches() ? cell.group(1) : "")
                .distinct()
                .toList();
        return 2 * cells.size() > judged && units.size() == 1 && !units.get(0).isEmpty();
    }

    /** Says whether a cell is a number with a unit, a currency or a sign like that. "Run 7" and "S12" are labels. */
    static boolean isQuantity(String text) {
        if (text.length() > 60) {
            return false;
        }
        Matcher prefixed = PREFIXED.matcher(text);
        if (!prefixed.matches()) {
            return SUFFIXED.matcher(text).matches()
                    && !text.matches(".*\\p{L}{4} \\p{L}{4}.*|\\d+(st|nd|rd|th)\\b.*|\\d+([-/.])\\d+\\2\\d+.*");
        }
        String prefix = prefixed.group(1);
        return SIGN.matcher(prefix).matches()
                || (!prefixed.group(2).isEmpty() && prefixed.group(3).matches(".*\\d[.,]\\d.*"))
                || (prefix.matches("[A-Z]{3}")
                        && Currency.getAvailableCurrencies().stream()
                                .anyMatch(money -> money.getCurrencyCode().equals(prefix)));
    }
}
