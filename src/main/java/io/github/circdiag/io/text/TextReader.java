package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tells the kinds of text apart by the first line that is not a title, and reads each. */
public final class TextReader {
    private TextReader() {}

    public static Table read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        List<Line> head = lines.head();
        for (int k = 0; k < head.size(); k++) {
            Line line = head.get(k);
            if (k + 1 < head.size() && OctaveText.startsAt(line, head.get(k + 1))) {
                skipTitles(lines, k, notes);
                return table(VariableChoice.choose(OctaveText.variables(lines, options), options, notes), notes);
            }
            if (MatrixMarket.isBanner(line)) {
                skipTitles(lines, k, notes);
                VariableChoice.noteUnnamed(options, notes);
                return table(MatrixMarket.read(lines, options, notes), notes);
            }
            if (options.delimiter().isEmpty() && BracketText.startsAt(line)) {
                skipTitles(lines, k, notes);
                return table(BracketText.read(lines, options, notes), notes);
            }
            if (MatlabDisplay.startsAt(line)) {
                skipTitles(lines, k, notes);
                VariableChoice.noteUnnamed(options, notes);
                return table(MatlabDisplay.read(lines, options, notes), notes);
            }
            if (line.hasContent() && !isProse(line)) {
                break;
            }
        }
        VariableChoice.noteUnnamed(options, notes);
        return DelimitedText.read(lines, options, notes);
    }

    /** Prose has letters, no fewer words than numbers, and no list that could be a row. */
    private static boolean isProse(Line line) {
        if (line.text().length() > 1000 || line.text().matches(".*[\\[{].*[,;\\s].*")) {
            return false;
        }
        Row row = new Row(Cells.words(new Line(0, line.text().replaceAll("[,;|]", " ")), '\0'));
        return row.count(CellKind.WORD) > 0 && row.count(CellKind.NUMBER) <= row.count(CellKind.WORD);
    }

    private static void skipTitles(Lines lines, int count, List<String> notes) throws IOException {
        List<Line> titles = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Line line = Objects.requireNonNull(lines.next());
            if (line.hasContent()) {
                titles.add(line);
            }
        }
        Line.noteTitles(titles, notes);
    }

    private static Table table(ComplexMatrix matrix, List<String> notes) {
        return new Table(matrix, List.of(), notes);
    }
}
