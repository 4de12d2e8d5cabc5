package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tells the kinds of text apart by the first line that is not a title, and reads each. */
public final class TextReader {
    private static final int LONGEST_TITLE = 1000;

    private TextReader() {}

    public static <T> T read(Lines lines, ReadOptions options, List<String> notes, ContentUse<T> use)
            throws IOException {
        List<Line> head = lines.head();
        for (int k = 0; k < head.size(); k++) {
            Line line = head.get(k);
            if (k + 1 < head.size() && OctaveText.startsAt(line, head.get(k + 1))) {
                skipTitles(lines, k, notes);
                return use.ofArrays(OctaveText.variables(lines, options));
            }
            if (MatrixMarket.isBanner(line)) {
                skipTitles(lines, k, notes);
                return unnamed(MatrixMarket.read(lines, options, notes), use);
            }
            if (options.delimiter().isEmpty() && BracketText.startsAt(line)) {
                return use.ofArrays(BracketText.read(skipTitles(lines, k, notes), lines, options, notes));
            }
            if (MatlabDisplay.startsAt(line, head.subList(k + 1, head.size()))) {
                skipTitles(lines, k, notes);
                return unnamed(MatlabDisplay.read(lines, options, notes), use);
            }
            if (JuliaDisplay.startsAt(line)) {
                skipTitles(lines, k, notes);
                return unnamed(JuliaDisplay.read(lines, options, notes), use);
            }
            if (line.hasContent()
                    && !isProse(line)
                    && !(line.text().length() <= LONGEST_TITLE && LiteralWrapper.isHeading(line))) {
                break;
            }
        }
        VariableChoice.noteUnnamed(options, notes);
        return use.ofTable(DelimitedText.of(lines, options, notes));
    }

    /** Prose has letters, no fewer words than numbers, and no list that could be a row. */
    private static boolean isProse(Line line) {
        if (line.text().length() > LONGEST_TITLE || line.text().matches(".*[\\[{].*[,;\\s].*")) {
            return false;
        }
        Row row = new Row(Cells.words(new Line(0, line.text().replaceAll("[,;|]", " ")), '\0'));
        return row.count(CellKind.WORD) > 0 && row.count(CellKind.NUMBER) <= row.count(CellKind.WORD);
    }

    private static List<Line> skipTitles(Lines lines, int count, List<String> notes) throws IOException {
        List<Line> titles = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Line line = Objects.requireNonNull(lines.next());
            if (line.hasContent()) {
                titles.add(line);
            }
        }
        Line.noteTitles(titles, notes);
        return titles;
    }

    private static <T> T unnamed(ComplexMatrix matrix, ContentUse<T> use) throws IOException {
        return use.ofArrays(List.of(FileVariable.unnamed(matrix)));
    }
}
