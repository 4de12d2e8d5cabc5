package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a matrix as MATLAB and Octave display it: with a common scale factor, or in blocks of columns. */
final class MatlabDisplay {
    private static final Pattern SCALE = Pattern.compile(
            "\\s*+(?=.*[*C])(?:Common scale factor is\\s++)?(1[0.]*+(?:[eE][-+]?\\d++)?)\\s*+\\*?\\s*+");
    private static final Pattern COLUMNS =
            Pattern.compile("\\s*+Columns?\\s++(\\d{1,8})(?:\\s++(?:through|and|to)\\s++(\\d{1,8}))?:?\\s*+");

    private final NumberParser parser = new NumberParser(DecimalMark.POINT, false);
    private final List<List<Complex>> rows = new ArrayList<>();
    private BigDecimal scale = BigDecimal.ONE;
    private boolean scaled;
    private int blocks;

    /** The columns up to the end of the present block, and the rows of that block so far. */
    private int columns;

    private int row;

    private MatlabDisplay() {}

    /** Says whether a display starts at a line. "Column 1" is a header like any other, unless a block follows below. */
    static boolean startsAt(Line line, List<Line> below) {
        Matcher block = COLUMNS.matcher(line.text());
        if (!block.matches()) {
            return SCALE.matcher(line.text()).matches();
        }
        return block.group(2) != null
                || below.stream().anyMatch(next -> COLUMNS.matcher(next.text()).matches());
    }

    static ComplexMatrix read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        MatlabDisplay display = new MatlabDisplay();
        LineSplitter splitter = new LineSplitter(Delimiter.SPACE, Imaginary.SEPARATE);
        Comments comments = new Comments();
        long count = 0;
        Line last = new Line(0, "");
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank() && !comments.skip(line) && !display.heading(line, notes)) {
                Cells cells = splitter.split(line);
                count += cells.size();
                ReadLimits.requireEntries(count, options);
                display.add(cells);
                last = line;
            }
        }
        display.requireFullBlock(last);
        comments.report(notes);
        notes.add("read a MATLAB display" + (display.blocks > 1 ? " in " + display.blocks + " blocks of columns" : "")
                + "; it shows only a few digits, and save or writematrix keeps all");
        ComplexVector.Builder entries = ComplexVector.builder();
        display.rows.forEach(values -> values.forEach(entries::add));
        return new ComplexMatrix(display.rows.size(), display.columns, entries.build());
    }

    private boolean heading(Line line, List<String> notes) {
        Matcher factor = SCALE.matcher(line.text());
        if (!scaled && rows.isEmpty() && factor.matches()) {
            scaled = true;
            scale = parser.parse(line, factor.start(1), factor.end(1)).re().stripTrailingZeros();
            notes.add(line.takenAs("a factor of every entry"));
            return true;
        }
        Matcher block = COLUMNS.matcher(line.text());
        if (!block.matches()) {
            return false;
        }
        requireFullBlock(line);
        int first = Integer.parseInt(block.group(1));
        int last = block.group(2) == null ? first : Integer.parseInt(block.group(2));
        if (first != columns + 1 || last < first || (blocks > 0 && rows.isEmpty())) {
            throw line.error("the block that starts at column " + (columns + 1) + " should come here");
        }
        columns = last;
        row = 0;
        blocks++;
        return true;
    }

    private void add(Cells cells) {
        if (blocks == 0) {
            blocks = 1;
            columns = cells.size();
        }
        if (blocks == 1) {
            rows.add(new ArrayList<>());
        } else if (row == rows.size()) {
            throw cells.line().error("this block has more rows than the first");
        }
        List<Complex> values = rows.get(row++);
        int wanted = columns - values.size();
        for (int k = 0; k < cells.size(); k++) {
            values.add(EntryArithmetic.multiply(cells.number(k, parser), scale));
        }
        if (cells.size() != wanted) {
            throw cells.line()
                    .error("this row has " + Prose.count(cells.size(), "entry") + ", but should have " + wanted);
        }
    }

    private void requireFullBlock(Line line) {
        if (row != rows.size()) {
            throw line.error("a block of columns ends after " + row + " of " + rows.size() + " rows");
        }
    }
}
