package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows at the top of a table that come after its lines of text.
 *
 * @param rows at least one row
 * @param width the usual number of cells in a row
 * @param margin how many cells at the left are empty in every row
 */
record LeadingRows(List<Row> rows, int width, int margin) {
    /** Finds the first row that is, or was meant to be, numbers. */
    static LeadingRows of(List<Row> all) {
        int width = usualWidth(all);
        boolean labelled = all.get(all.size() - 1).kind(0) == CellKind.WORD;
        int first = 0;
        while (first < all.size() && (all.get(first).isText() || isTitle(all, first, width, labelled))) {
            first++;
        }
        if (first == all.size()) {
            Row last = all.get(first - 1);
            throw last.line()
                    .error("there are no numbers, only text like "
                            + Messages.quote(last.line().text().strip())
                            + (last.all(0, text -> !ColumnKinds.isQuantity(text))
                                    ? ""
                                    : "; write the numbers without units"));
        }
        while (first > 1 && isFlawedData(all, first - 1)) {
            first--;
        }
        List<Row> rows = all.subList(first, all.size());
        // Columns that are named but empty in most rows still count.
        int named = first > 0 ? all.get(first - 1).width() : 0;
        if (named > width && rows.stream().allMatch(row -> row.cells().size() >= named)) {
            width = named;
        }
        int margin = width - 1;
        for (Row row : all.subList(first > 0 && all.get(first - 1).width() == width ? first - 1 : first, all.size())) {
            int empty = 0;
            while (empty < margin && row.text(empty).isEmpty()) {
                empty++;
            }
            margin = empty;
        }
        return new LeadingRows(rows, width, margin);
    }

    Row first() {
        return rows.get(0);
    }

    /** Returns the same without its first row, which must not be the only one. */
    LeadingRows rest() {
        if (rows.size() == 1) {
            throw first().line().error("there are no numbers below this header");
        }
        return new LeadingRows(rows.subList(1, rows.size()), width, margin);
    }

    /** Returns whether the first column counts the rows, from 0 or from 1. */
    boolean isIndexed() {
        int first = first().text(margin).equals("0") ? 0 : 1;
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).text(margin).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a column has words or dates, and no number. It is enough to tell a header by. */
    boolean isText(int column) {
        boolean words = false;
        for (Row row : rows) {
            CellKind kind = row.kind(column);
            if (kind == CellKind.NUMBER) {
                return false;
            }
            words = words || kind == CellKind.WORD || row.text(column).matches("\\d+([-/.])\\d+\\1\\d+.*");
        }
        return words;
    }

    private static int usualWidth(List<Row> all) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = all.get(all.size() - 1).width();
        int most = 0;
        for (Row row : all) {
            if (!row.isText()) {
                // Rows of nothing but numbers outweigh titles that have some.
                int count = counts.getOrDefault(row.width(), 0) + (row.count(CellKind.WORD) == 0 ? 100 : 1);
                counts.put(row.width(), count);
                if (count > most || (count == most && row.width() > usual)) {
                    most = count;
                    usual = row.width();
                }
            }
        }
        return usual;
    }

    /** Words with a few numbers are a title if a gap sets them apart, or if they cannot be a mistyped row. */
    private static boolean isTitle(List<Row> all, int k, int width, boolean labelled) {
        Row row = all.get(k);
        int numbers = row.count(CellKind.NUMBER) + row.count(CellKind.BROKEN);
        if (k + 1 == all.size() || row.count(CellKind.WORD) == 0 || isLikeLaterRows(all, k)) {
            return false;
        }
        if (all.get(k + 1).isText() && k + 2 < all.size() && !labelled && numbers < width) {
            return true;
        }
        boolean apart = hasGapAfter(all, k) && (k + 2 >= all.size() || !hasGapAfter(all, all.size() - 2));
        boolean misfit = row.width() != width && numbers < width && !(labelled && row.count(CellKind.WORD) == 1);
        boolean prose = row.line().text().matches(".*(\\p{L}{3}|=).*");
        return prose && numbers <= row.count(CellKind.WORD) && (apart || misfit);
    }

    /** Below a header, a row is data if it has numbers and each of its words stands above other words. */
    private static boolean isLikeLaterRows(List<Row> all, int k) {
        Row row = all.get(k);
        List<Row> later = all.subList(k + 1, all.size());
        return k > 0
                && all.get(k - 1).isText()
                && all.get(k - 1).width() == row.cells().size()
                && row.count(CellKind.NUMBER) > 0
                && !later.get(0).isText()
                && IntStream.range(0, row.width())
                        .filter(j -> row.kind(j) == CellKind.WORD)
                        .allMatch(j -> later.stream().noneMatch(other -> other.kind(j) == CellKind.NUMBER));
    }

    /**
     * Below a header, a row without numbers is still data if it has a date where others do, or nothing but gaps and
     * mistakes where the numbers belong. So is any row below a header that names y.
     */
    private static boolean isFlawedData(List<Row> all, int k) {
        Row full = Collections.max(all, Comparator.comparingInt(row -> row.count(CellKind.NUMBER)));
        int[] numeric = IntStream.range(0, full.width())
                .filter(j -> full.kind(j) == CellKind.NUMBER)
                .toArray();
        Row last = all.get(all.size() - 1);
        IntPredicate flawed = i -> {
            Row row = all.get(i);
            return row.cells().size() == full.cells().size()
                    && !row.namesResponse()
                    && (Arrays.stream(numeric).allMatch(j -> isFlawedNumber(row, j))
                            || IntStream.range(0, row.width())
                                    .anyMatch(j -> DateCells.isDate(last.text(j)) && DateCells.isDate(row.text(j)))
                            || (i > 0 && all.get(i - 1).namesResponse()));
        };
        int above = k;
        while (above >= 0 && flawed.test(above)) {
            above--;
        }
        if (numeric.length == 0 || above == k || above < 0) {
            return false;
        }
        Row header = all.get(above);
        return header.isText()
                && header.width() == full.cells().size()
                && header.line().adjoins(all.get(above + 1).line());
    }

    private static boolean isFlawedNumber(Row row, int k) {
        return row.kind(k) == CellKind.BROKEN || NumberParser.isGap(row.text(k)) || ColumnKinds.isQuantity(row.text(k));
    }

    private static boolean hasGapAfter(List<Row> all, int k) {
        return !all.get(k).line().adjoins(all.get(k + 1).line());
    }
}
