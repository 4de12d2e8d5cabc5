package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads an array in brackets: nested lists as in JSON, Python and Mathematica, or rows that end at a semicolon or a
 * line end as in MATLAB and Julia.
 */
final class BracketLists {
    /** NumPy breaks a printed vector at 75 characters. */
    private static final int WRAPPED_LINE = 30;

    private final TextCursor in;
    private final BracketEntries entries;
    private final List<String> notes;

    /**
     * An array as written.
     *
     * @param shape its axes, from the outermost list in
     * @param values its entries in order
     */
    record Array(Shape shape, ComplexVector values) {
        /** A slice that leaves two axes is a matrix as it stands, even if it has two columns. */
        Array pick(ArrayPart part) {
            Shape picked = part.shape();
            return new Array(part.isAll() || picked.rank() > 2 ? picked : picked.asMatrix(), part.pick(values));
        }

        /** Returns the matrix. Pairs in the innermost of {@code pairedAxes} lists are real and imaginary parts. */
        ComplexMatrix toMatrix(int pairedAxes, List<String> notes) {
            List<Long> axes = shape.axes();
            if (axes.size() != pairedAxes || shape.axis(pairedAxes - 1) != 2 || !values.isReal()) {
                return new ComplexMatrix(
                        (int) shape.asMatrix().axis(0), (int) shape.asMatrix().axis(1), values);
            }
            ComplexVector.Builder pairs = ComplexVector.builder();
            for (int k = 0; k < values.size(); k += 2) {
                pairs.add(EntryArithmetic.pair(values.get(k), values.get(k + 1)));
            }
            notes.add("took the innermost pairs as complex numbers [re, im]");
            return new Array(new Shape(axes.subList(0, pairedAxes - 1)), pairs.build()).toMatrix(pairedAxes, notes);
        }
    }

    BracketLists(TextCursor in, ReadOptions options, List<String> notes) {
        this.in = in;
        this.entries = new BracketEntries(in, options, notes);
        this.notes = notes;
    }

    /** Reads the list at the cursor. If {@code stacked}, further lists on lines of their own are further rows. */
    Array read(boolean stacked) throws IOException {
        List<Long> axes = list(0);
        long rows = 1;
        for (int line = in.line().number();
                stacked && axes.size() == 1 && in.peek() == '[' && in.line().number() > line;
                line = in.line().number()) {
            // Maple prints a pair of empty brackets between two rows.
            List<Long> row = list(0);
            if (!row.equals(List.of(0L))) {
                requireSame(axes, row);
                rows++;
            }
        }
        return new Array(new Shape(rows == 1 ? axes : List.of(rows, axes.get(0))), entries.take());
    }

    private List<Long> list(int depth) throws IOException {
        ReadLimits.requireNesting(depth + 1);
        boolean square = in.take('[');
        if (!square) {
            in.take('{');
        }
        Rows rows = new Rows();
        List<Long> inner = null;
        boolean afterComma = false;
        boolean commas = false;
        boolean blanks = false;
        int line = in.line().number();
        while (!in.take(square ? ']' : '}')) {
            char c = in.peek();
            if (c == TextCursor.END || c == ']' || c == '}') {
                throw in.error(
                        c == TextCursor.END
                                ? "the file ends before the closing bracket"
                                : "this bracket does not match");
            }
            Optional<LiteralWrapper> wrapper = Character.isLetter(c) ? LiteralWrapper.inner(in) : Optional.empty();
            boolean nested = c == '[' || c == '{' || wrapper.isPresent();
            if (c == ';'
                    || (square
                            && depth == 0
                            && !nested
                            && !afterComma
                            && in.line().number() > line)) {
                rows.end(line, in.take(';'));
            } else {
                blanks |= !afterComma && rows.length > 0;
            }
            if (c != ';') {
                if (c == '{' && square) {
                    throw in.error("a list of objects is no matrix; write lists of numbers, as with orient='values'");
                }
                rows.wrapped &= in.line().text().length() > WRAPPED_LINE || rows.count > 0;
                List<Long> axes = nested ? list(depth + 1) : List.of();
                if (wrapper.isPresent()) {
                    axes = wrapper.get().close(in, new Shape(axes)).axes();
                }
                rows.length += nested ? 1 : entries.read(afterComma);
                inner = inner == null ? axes : requireSame(inner, axes);
            }
            line = in.line().number();
            afterComma = c != ';' && in.take(',');
            commas |= afterComma;
            if (blanks && (commas || !square)) {
                throw in.error("a comma is missing between two items before here");
            }
        }
        rows.wrapped &= !commas;
        return rows.finish(line, inner == null ? List.of() : inner);
    }

    private List<Long> requireSame(List<Long> wanted, List<Long> found) {
        if (!wanted.equals(found)) {
            throw in.error("the item that ends here " + describe(found) + ", but the first " + describe(wanted));
        }
        return wanted;
    }

    private static String describe(List<Long> axes) {
        return axes.isEmpty()
                ? "is a number"
                : "has " + new Shape(axes) + (axes.equals(List.of(1L)) ? " entry" : " entries");
    }

    /** The rows inside one pair of brackets. */
    private final class Rows {
        private long count;
        private long width;
        private long length;

        /** Whether these may be the lines of one vector as NumPy prints it. */
        private boolean wrapped = true;

        void end(int line, boolean semicolon) {
            wrapped &= !semicolon;
            if (length == 0) {
                return;
            }
            if (count > 0 && length != width) {
                throw new InvalidInputException("line " + line + ": row " + (count + 1) + " has "
                        + Prose.count(length, "entry") + ", but the first has " + width);
            }
            width = length;
            length = 0;
            count++;
        }

        List<Long> finish(int line, List<Long> inner) {
            if (wrapped && count > 0 && length > 0 && length < width && inner.isEmpty()) {
                notes.add("took the lines as one vector that was wrapped, since the last is shorter");
                return List.of(count * width + length);
            }
            end(line, false);
            if (count > 1 && !inner.isEmpty() && (width > 1 || inner.size() > 1)) {
                throw in.error("a matrix of blocks is not read; write out its rows");
            }
            List<Long> axes = new ArrayList<>(count > 1 ? List.of(count) : List.of());
            if (count <= 1 || inner.isEmpty()) {
                axes.add(width);
            }
            axes.addAll(inner);
            return axes;
        }
    }
}
