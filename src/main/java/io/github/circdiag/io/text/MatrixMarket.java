package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.arrays.SparseEntries;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935), and its common extensions. */
final class MatrixMarket {
    /** Also matches a damaged banner, since the rest of such a file would pass for a table of three columns. */
    private static final Pattern BANNER =
            Pattern.compile("(?i)\\W{0,9}(%\\s?matrix\\s?market\\s+\\S+\\s+(coordinate|array)|%matrixmarket"
                    + "|(\\S{1,40}\\s+)?matrix\\s+(coordinate|array)\\s+(real|complex|integer|pattern))");

    private final Lines lines;
    private final List<String> notes;
    private final NumberParser parser;
    private final boolean vector;
    private final boolean coordinate;
    private final String field;
    private final String symmetry;
    private boolean diagonalNoted;

    private MatrixMarket(Line first, Lines lines, ReadOptions options, List<String> notes) {
        this.lines = lines;
        this.notes = notes;
        parser = new NumberParser(options.decimalMark().orElse(DecimalMark.POINT), false);
        Cells banner = Cells.words(first, '\0');
        if (!banner.text(0).matches("(?i)%%?MatrixMarket") || banner.size() < 5) {
            throw first.error("a Matrix Market banner reads like '%%MatrixMarket matrix coordinate real general',"
                    + " but this one is " + Messages.quote(first.text()));
        }
        vector = word(banner, 1, "object", "matrix", "vector").equals("vector");
        coordinate = word(banner, 2, "format", "coordinate", "array").equals("coordinate");
        field = word(banner, 3, "field", "real", "double", "complex", "integer", "unsigned-integer", "pattern");
        symmetry = word(banner, 4, "symmetry", "general", "symmetric", "skew-symmetric", "hermitian");
        if (banner.size() > 5) {
            notes.add("skipped the end of the banner: "
                    + Messages.quote(first.text().substring(banner.from(5))));
        }
        if (!coordinate && field.equals("pattern")) {
            throw banner.error(3, "an array cannot be a pattern");
        }
    }

    static boolean isBanner(Line line) {
        return BANNER.matcher(line.text()).lookingAt();
    }

    /** Reads from a banner on. */
    static ComplexMatrix read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        return new MatrixMarket(Objects.requireNonNull(lines.next()), lines, options, notes).read(options);
    }

    private static String word(Cells banner, int k, String what, String... allowed) {
        String word = banner.text(k).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw banner.error(
                    k, "the " + what + " " + Messages.quote(word) + " is none of " + String.join(", ", allowed));
        }
        return word;
    }

    private ComplexMatrix read(ReadOptions options) throws IOException {
        int indices = vector ? 1 : 2;
        Cells sizes = next(indices + (coordinate ? 1 : 0));
        if (sizes == null) {
            throw new InvalidInputException("the file is truncated: it ends before the line with the sizes");
        }
        long rows = sizes.integer(0, 0, Long.MAX_VALUE, "the number of rows");
        long columns = vector ? 1 : sizes.integer(1, 0, Long.MAX_VALUE, "the number of columns");
        boolean general = symmetry.equals("general");
        if (!general && rows != columns) {
            throw sizes.error(0, "a " + symmetry + " matrix must be square, but this is " + rows + " x " + columns);
        }
        SparseEntries entries = new SparseEntries(rows, columns, options);
        int gap = symmetry.equals("skew-symmetric") ? 1 : 0;
        long stored = general ? rows * columns : rows * (rows + 1 - 2L * gap) / 2;
        long count = coordinate ? sizes.integer(indices, 0, Long.MAX_VALUE, "the number of entries") : stored;
        int first = coordinate ? indices : 0;
        int width = first + (field.equals("pattern") ? 0 : 1) + (field.equals("complex") ? 1 : 0);
        boolean above = false;
        boolean below = false;
        int i = gap - 1;
        int j = 0;
        for (long k = 0; k < count; k++) {
            Cells cells = next(width);
            if (cells == null) {
                throw sizes.line().error("declares " + Prose.count(count, "entry") + ", but the file ends after " + k);
            }
            if (coordinate) {
                i = (int) cells.integer(0, 1, rows, "the row") - 1;
                j = vector ? 0 : (int) cells.integer(1, 1, columns, "the column") - 1;
            } else if (++i == rows) {
                j++;
                i = general ? 0 : j + gap;
            }
            above |= i < j;
            below |= i > j;
            place(entries, i, j, value(cells, first), cells.line());
        }
        Cells extra = next(-1);
        if (extra != null) {
            throw extra.error(0, "more than the " + Prose.count(count, "entry") + " that the sizes declare");
        }
        if (!general && above && below) {
            notes.add("warning: the matrix is declared " + symmetry + " but has entries on both sides of the"
                    + " diagonal; each was mirrored, and entries in one place were summed");
        }
        return entries.toMatrix();
    }

    private void place(SparseEntries entries, int i, int j, Complex value, Line line) {
        entries.add(i, j, value);
        if (symmetry.equals("general")) {
            return;
        }
        Complex mirrored = switch (symmetry) {
            case "hermitian" -> EntryArithmetic.conjugate(value);
            case "skew-symmetric" -> EntryArithmetic.negate(value);
            default -> value;
        };
        if (i != j) {
            entries.add(j, i, mirrored);
        } else if (!diagonalNoted && !mirrored.equals(value)) {
            diagonalNoted = true;
            notes.add("warning: line " + line.number() + ": a " + symmetry + " matrix cannot have this diagonal"
                    + " entry; it and any like it are kept as written");
        }
    }

    private Complex value(Cells cells, int first) {
        return switch (field) {
            case "pattern" -> EntryArithmetic.ONE;
            case "complex" -> EntryArithmetic.pair(part(cells, first), part(cells, first + 1));
            default -> part(cells, first);
        };
    }

    private Complex part(Cells cells, int k) {
        Complex part = cells.number(k, parser);
        if (part.im().signum() != 0 || !part.isDecimal()) {
            throw cells.error(k, Messages.quote(cells.text(k)) + " is not a real decimal number");
        }
        if (field.endsWith("integer") && part.re().stripTrailingZeros().scale() > 0) {
            throw cells.error(k, Messages.quote(cells.text(k)) + " is not an integer, as the banner declares");
        }
        return part;
    }

    /** Returns the next line that has data, or null at the end. It must have {@code width} pieces, unless that is -1. */
    private @Nullable Cells next(int width) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Cells cells = Cells.words(line, '%');
            if (cells.size() > 0) {
                if (width >= 0 && cells.size() != width) {
                    throw cells.error(
                            width, "this line has " + Prose.count(cells.size(), "entry") + ", but needs " + width);
                }
                return cells;
            }
        }
        return null;
    }
}
