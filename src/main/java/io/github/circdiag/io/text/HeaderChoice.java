package io.github.circdiag.io.text;

import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.wording.Prose;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which line names a table's columns, if any does. */
final class HeaderChoice {
    private static final String SAY = "; say which with --header yes or --header no";

    private final Delimiter delimiter;
    private final ReadOptions options;
    private final List<String> notes;

    HeaderChoice(Delimiter delimiter, ReadOptions options, List<String> notes) {
        this.delimiter = delimiter;
        this.options = options;
        this.notes = notes;
    }

    /** Returns the header: one of the lines of text above the body, or the body's first row. */
    Optional<Row> choose(List<Row> above, LeadingRows body) {
        Optional<Boolean> told = options.header();
        if (!told.orElse(true)) {
            if (!above.isEmpty() && above.get(above.size() - 1).width() == body.width()) {
                throw above.get(above.size() - 1)
                        .line()
                        .error("has text, though there is said to be no header; --skip-lines leaves it out");
            }
            return Optional.empty();
        }
        Row header = above.isEmpty() ? null : amongText(above, body);
        if (header == null && (told.isPresent() || isNumericHeader(body))) {
            header = body.first();
        }
        return Optional.ofNullable(header);
    }

    private @Nullable Row amongText(List<Row> above, LeadingRows body) {
        Row last = above.get(above.size() - 1);
        if (options.header().isEmpty() && (!last.isText() || last.line().text().matches(".*[=:]\\s*"))) {
            return null;
        }
        return last.width() == body.width() || isUnevenHeader(last, body) ? last : null;
    }

    /** R writes no name above its row names. Any other line that does not fit the rows is a title, or an error. */
    private boolean isUnevenHeader(Row row, LeadingRows body) {
        boolean adjacent = row.line().adjoins(body.first().line());
        if (row.width() == body.width() - 1 && adjacent) {
            if (options.rowLabels().isPresent()) {
                return options.rowLabels().get();
            }
            if (body.isText(0)
                    || (body.first().cells().isQuoted(0)
                            && !body.first().cells().isQuoted(1))) {
                return true;
            }
            if (body.isIndexed() && body.rows().size() > 1) {
                if (isPrinted(row, body) || row.all(0, text -> text.matches("[VX]\\d+"))) {
                    return true;
                }
                if (row.width() > 1 || delimiter == Delimiter.SPACE) {
                    throw row.line()
                            .error("ambiguous: a title, or a header above rows that start with their number;"
                                    + " say which with --row-labels no or --row-labels yes");
                }
            }
        }
        boolean names = delimiter != Delimiter.SPACE && row.width() > 1 && row.all(0, text -> !text.contains(" "));
        if (adjacent && (names || options.header().isPresent())) {
            throw row.line()
                    .error(
                            "names " + row.width() + " columns, but the rows have " + Prose.count(body.width(), "entry")
                                    + ", so a name or a column is missing; if this line is a title, leave it out with --skip-lines");
        }
        return false;
    }

    /** Printed frames indent the header past the row numbers. */
    private boolean isPrinted(Row header, LeadingRows body) {
        return delimiter == Delimiter.SPACE
                && header.cells().from(0) > body.first().cells().to(0);
    }

    private boolean isNumericHeader(LeadingRows body) {
        Row row = body.first();
        if (body.rows().size() == 1) {
            return false;
        }
        LeadingRows rest = body.rest();
        int corner = body.margin();
        if (row.width() == body.width() - 1) {
            return row.countsUp(0, 0) && isPrinted(row, rest) && (rest.isIndexed() || rest.isText(0));
        }
        if (row.text(corner).isEmpty()) {
            boolean counted = row.countsUp(corner + 1, 0) || row.countsUp(corner + 1, 1);
            if (rest.isText(corner)
                    || (counted
                            && (rest.isIndexed() || row.width() > corner + 2)
                            && !rest.first().text(corner).contains("."))) {
                return true;
            }
            throw row.cells()
                    .error(corner, "an entry is empty; if this row and the first column are labels, use --header yes");
        }
        if (row.count(CellKind.UNIT) == row.width()
                && rest.rows().stream().allMatch(r -> r.all(0, text -> !text.matches(".*[ijIJ].*")))) {
            throw row.line().error("ambiguous: a header, or imaginary numbers above real ones" + SAY);
        }
        if (row.kind(corner) == CellKind.WORD
                && rest.isText(corner)
                && row.width() > corner + 2
                && (row.countsUp(corner + 1, 0) || row.countsUp(corner + 1, 1))) {
            warn(row);
        }
        return row.countsUp(0, 0) && isPandasHeader(row, rest);
    }

    /** Without names, pandas writes the header 0,1,2, and in its rows a point even in whole numbers. */
    private boolean isPandasHeader(Row row, LeadingRows rest) {
        boolean square = rest.rows().size() + 1 == rest.width();
        boolean floats = rest.rows().stream().allMatch(r -> r.all(0, text -> text.matches(".*[.ej].*")));
        if (floats && !square && rest.width() > 2) {
            return true;
        }
        if (floats
                && rest.rows().stream()
                        .anyMatch(r -> !r.all(0, text -> !text.endsWith(".0") && !text.endsWith("j)")))) {
            throw row.line().error("ambiguous: numbers, or the header that pandas writes for unnamed columns" + SAY);
        }
        if (!square && (floats || rest.width() > 1)) {
            warn(row);
        }
        return false;
    }

    private void warn(Row row) {
        notes.add("kept line " + row.line().number() + " as numbers; if it only counts the columns, use --header yes");
    }
}
