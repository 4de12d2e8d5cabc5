package io.github.circdiag.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A line from the top of a table, with the kinds of its first cells. */
final class Row {
    /** Enough to tell names from numbers. */
    private static final int EXAMINED = 64;

    private final Cells cells;
    private final List<CellKind> kinds = new ArrayList<>();

    Row(Cells cells) {
        this.cells = cells;
        for (int k = 0; k < Math.min(cells.filled(), EXAMINED); k++) {
            kinds.add(CellKind.of(cells.text(k)));
        }
    }

    Cells cells() {
        return cells;
    }

    Line line() {
        return cells.line();
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        return cells.filled();
    }

    /** Returns a cell's text, which is empty past the row's end. */
    String text(int k) {
        return k < cells.size() ? cells.text(k).strip() : "";
    }

    CellKind kind(int k) {
        return k < kinds.size() ? kinds.get(k) : CellKind.of(text(k));
    }

    int count(CellKind kind) {
        return Collections.frequency(kinds, kind);
    }

    /** Returns whether the row has words and no number. */
    boolean isText() {
        return count(CellKind.WORD) > 0
                && count(CellKind.NUMBER) == 0
                && count(CellKind.BROKEN) <= 2 * count(CellKind.WORD);
    }

    /** Returns whether a cell is y, the usual name of a fit's response. */
    boolean namesResponse() {
        return !all(0, text -> !text.equalsIgnoreCase("y"));
    }

    /** Returns whether the cells from one on read {@code first}, {@code first + 1} and so on. */
    boolean countsUp(int from, int first) {
        for (int k = from; k < width(); k++) {
            if (!text(k).equals(Integer.toString(first + k - from))) {
                return false;
            }
        }
        return from < width();
    }

    /** Returns whether every cell from one on satisfies a test. */
    boolean all(int from, Predicate<String> test) {
        for (int k = from; k < width(); k++) {
            if (!test.test(text(k))) {
                return false;
            }
        }
        return true;
    }
}
