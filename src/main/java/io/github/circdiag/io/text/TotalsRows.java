package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps the rows of totals at a table's end out of its data. It holds a row back until it is clear whether more data follows. */
final class TotalsRows {
    private static final String SUM =
            "(?:(?:grand|sub)[ -]?)?(?:total[es]?|totaal|totaux|sums?|summ[ae]|suma|somm[ae]|soma|razem"
                    + "|gesamt(?:summe|ergebnis)?|insgesamt|\u0438\u0442\u043e\u0433\u043e|\u0432\u0441\u0435\u0433\u043e|\u5408[\u8ba1\u8a08]|\u603b\u8ba1|\ud569\uacc4|\u2211|(?-i:\u03a3))";
    private static final String END = "[:.]?(?: \\(.*\\))?";
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(?:" + SUM + "|mean|average|avg|mittelwert|moyenne|overall|(?-i:All))" + END);

    /** These could be labels of data, unless they follow a summary. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?:std\\.?(?: ?dev)?|stdev|sd|sem|median|variance|min(?:imum)?|max(?:imum)?|count)" + END);

    /** A sum of some rows, as in "Subtotal" and "North Total". */
    private static final Pattern PARTIAL = Pattern.compile("(?iu)(?:.* )?" + SUM + END + "|total .*");

    private static final String REMEDY = "; if it is data, use --totals no";

    private final Optional<Boolean> told;
    private final List<String> names;
    private final boolean strict;
    private final Consumer<Cells> data;
    private final List<Cells> held = new ArrayList<>();
    private boolean started;

    /**
     * Passes rows of data on to a consumer.
     *
     * @param names labels that are data, since the columns of a matrix have them too
     * @param strict whether a sum among the rows is an error, as it is where each row is an observation
     */
    TotalsRows(ReadOptions options, List<String> names, boolean strict, Consumer<Cells> data) {
        this.told = options.totals();
        this.names = names;
        this.strict = strict;
        this.data = data;
    }

    static boolean isLabelled(Cells row) {
        String label = label(row);
        return !label.isEmpty() && SUMMARY.matcher(label).matches();
    }

    void accept(Cells row) {
        String label = told.isPresent() ? "" : label(row);
        boolean summary = started
                && !label.isEmpty()
                && !names.contains(label)
                && (SUMMARY.matcher(label).matches()
                        || (!held.isEmpty() && STATISTIC.matcher(label).matches()));
        started = true;
        if (!summary && !held.isEmpty()) {
            held.forEach(earlier -> pass(earlier, told.isPresent() ? "" : label(earlier)));
            held.clear();
        }
        if (summary || told.orElse(false)) {
            held.add(row);
        } else {
            pass(row, label);
        }
    }

    /** Notes the rows that were left out, and says whether there were any. */
    boolean finish(List<String> notes) {
        held.forEach(
                row -> notes.add(row.line().takenAs("totals, and left it out") + (told.isPresent() ? "" : REMEDY)));
        return !held.isEmpty();
    }

    /**
     * Refuses a last row that holds the sum of each column. Unless a label sets it apart, that can be chance if there are few
     * rows or a column counts on through it, as 0, 1, 2, 3 does, and does no harm if all rows are multiples of one.
     */
    static void requireNoSums(List<ComplexVector> columns, Layout layout, Row last) {
        int above = columns.get(0).size() - 1;
        boolean apart = IntStream.range(0, layout.width())
                .anyMatch(k -> !layout.columns().get(k).isNumeric()
                        && (SUMMARY.matcher(last.text(k)).matches()
                                || (k == layout.body().margin()
                                        && last.text(k).isEmpty()
                                        && !layout.body().first().text(k).isEmpty())));
        if (above > (apart ? 1 : columns.size())
                && columns.stream().allMatch(TotalsRows::endsInSum)
                && (apart || columns.stream().noneMatch(TotalsRows::isEvenlySpaced))
                && (apart || !columns.stream().allMatch(column -> isMultiple(column, columns.get(0))))) {
            throw last.line()
                    .error(
                            "ambiguous: this row is the sum of those above; say whether it holds totals with --totals yes or --totals no");
        }
    }

    private void pass(Cells row, String label) {
        if (strict && !label.isEmpty() && PARTIAL.matcher(label).matches()) {
            throw row.line()
                    .error(Messages.quote(label) + " looks like a row of totals among the data; remove it" + REMEDY);
        }
        data.accept(row);
    }

    private static boolean endsInSum(ComplexVector column) {
        int last = column.size() - 1;
        double sum = IntStream.range(0, last).mapToDouble(column::real).sum();
        return sum != 0 && isClose(sum, column.real(last));
    }

    private static boolean isEvenlySpaced(ComplexVector column) {
        return IntStream.range(2, column.size())
                .allMatch(i -> isClose(column.real(1) - column.real(0), column.real(i) - column.real(i - 1)));
    }

    private static boolean isMultiple(ComplexVector column, ComplexVector other) {
        int last = column.size() - 1;
        return IntStream.range(0, last)
                .allMatch(i -> isClose(column.real(i) * other.real(last), other.real(i) * column.real(last)));
    }

    private static boolean isClose(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * Math.abs(a);
    }

    /** Returns the first cell that is filled, or nothing if that starts like a number. */
    private static String label(Cells row) {
        for (int k = 0; k < row.size(); k++) {
            if (row.to(k) > row.from(k)) {
                return row.line().text().charAt(row.from(k)) < 'A'
                        ? ""
                        : row.text(k).strip();
            }
        }
        return "";
    }
}
