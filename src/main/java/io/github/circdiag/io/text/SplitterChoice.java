package io.github.circdiag.io.text;

import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells from a table's first lines how to split them. */
final class SplitterChoice {
    /** A tie goes to the earlier, so that {@code 1,5;2,5} has two entries and {@code 1, 2} is not split at blanks. */
    private static final List<Delimiter> CANDIDATES =
            List.of(Delimiter.SEMICOLON, Delimiter.TAB, Delimiter.PIPE, Delimiter.COMMA, Delimiter.SPACE);

    private static final int SAMPLED_LINES = 40;
    private static final int SAMPLED_CHARACTERS = 400;

    private SplitterChoice() {}

    static LineSplitter of(List<Line> lines, ReadOptions options) {
        Delimiter delimiter =
                options.delimiter().isPresent() ? options.delimiter().get() : delimiter(lines, options);
        if (delimiter != Delimiter.SPACE || options.imaginary().isPresent()) {
            return new LineSplitter(delimiter, options.imaginary().orElse(Imaginary.SEPARATE));
        }
        return new LineSplitter(delimiter, imaginary(lines));
    }

    /** Picks the delimiter under which the largest share of the cells are numbers. */
    private static Delimiter delimiter(List<Line> lines, ReadOptions options) {
        boolean decimalComma = options.decimalMark().equals(Optional.of(DecimalMark.COMMA));
        Delimiter best = Delimiter.SPACE;
        double bestScore = 0;
        for (Delimiter candidate : CANDIDATES) {
            LineSplitter splitter = new LineSplitter(candidate, Imaginary.SEPARATE);
            double score = 0;
            // Spread over the lines, since a long preamble would otherwise decide.
            for (int k = 0; k < lines.size(); k += 1 + lines.size() / SAMPLED_LINES) {
                String text = lines.get(k).text();
                if (candidate != Delimiter.COMMA || !decimalComma || text.indexOf('"') >= 0) {
                    Line start = new Line(0, text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS)));
                    score += score(splitter.split(start), candidate, decimalComma);
                }
            }
            if (score > bestScore + 1e-9) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == Delimiter.COMMA && endsInSemicolonRows(lines)) {
            return Delimiter.SEMICOLON;
        }
        return best == Delimiter.SPACE ? underHeader(lines).orElse(best) : best;
    }

    /** Beside words, a decimal comma can seem to part more numbers than the semicolons do: {@code A;B;1,5}. */
    private static boolean endsInSemicolonRows(List<Line> lines) {
        LineSplitter splitter = new LineSplitter(Delimiter.SEMICOLON, Imaginary.SEPARATE);
        return lines.stream()
                .skip(lines.size() / 2)
                .map(line -> new Row(splitter.split(line)))
                .allMatch(row -> row.width() > 1 && row.count(CellKind.NUMBER) > 0);
    }

    /** Blanks inside cells, as in 14 Jan 2021, can make numbers. Names above rows of as many cells count for more. */
    private static Optional<Delimiter> underHeader(List<Line> lines) {
        return CANDIDATES.stream()
                .filter(candidate -> candidate != Delimiter.SPACE && lines.size() > 1)
                .filter(candidate -> {
                    LineSplitter splitter = new LineSplitter(candidate, Imaginary.SEPARATE);
                    Row header = new Row(splitter.split(lines.get(0)));
                    Row spaced = new Row(new LineSplitter(Delimiter.SPACE, Imaginary.SEPARATE).split(lines.get(1)));
                    return header.isText()
                            && header.width() > 1
                            && spaced.count(CellKind.WORD) + spaced.count(CellKind.BROKEN) > 0
                            && lines.stream()
                                    .allMatch(line -> splitter.split(line).size()
                                            == header.cells().size());
                })
                .findFirst();
    }

    private static double score(Cells cells, Delimiter candidate, boolean decimalComma) {
        boolean alone = cells.size() == 1;
        if (alone
                && (candidate != Delimiter.SPACE
                        || (!decimalComma && cells.line().text().matches("[^\"(]*,.*")))) {
            return 0;
        }
        Row row = new Row(cells);
        int numbers = row.count(CellKind.NUMBER) + row.count(CellKind.UNIT);
        int others = row.count(CellKind.WORD) + row.count(CellKind.BROKEN);
        // A delimiter that yields no number at all still beats one that does not occur.
        return numbers == 0 ? 1e-6 : (double) numbers / (numbers + others);
    }

    /** Picks the reading of {@code 1 -2i} that makes the rows equally long. */
    private static Imaginary imaginary(List<Line> lines) {
        Set<Integer> separate = new HashSet<>();
        Set<Integer> joined = new HashSet<>();
        Line doubtful = null;
        for (Line line : lines) {
            Cells apart = new LineSplitter(Delimiter.SPACE, Imaginary.SEPARATE).split(line);
            Cells together = new LineSplitter(Delimiter.SPACE, Imaginary.JOINED).split(line);
            if (apart.size() > 0 && CellKind.of(apart.text(apart.size() - 1)) != CellKind.WORD) {
                separate.add(apart.size());
                joined.add(together.size());
                doubtful = doubtful == null && apart.size() != together.size() ? line : doubtful;
            }
        }
        if (doubtful != null && separate.size() == 1 && joined.size() == 1) {
            throw doubtful.error("ambiguous: a spelling like '1 -2i' can be one entry or two;"
                    + " say which with --imaginary joined or --imaginary separate");
        }
        return joined.size() < separate.size() ? Imaginary.JOINED : Imaginary.SEPARATE;
    }
}
