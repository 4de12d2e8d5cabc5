package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.Table;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table with one row on each line. Its first lines decide the dialect, and the rest must keep to it. */
final class DelimitedText {
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[,;\\s]*+");
    private static final Pattern LISTED_DECIMALS = Pattern.compile("\\s*+-?\\d++,\\d++, ++-?\\d++,\\d");
    private static final Pattern SPARSE_DISPLAY = Pattern.compile("\\s*+\\(\\d++, ?\\d++\\)\\s++(?!\\().*");

    private final Lines lines;
    private final ReadOptions options;
    private final List<String> notes;

    private DelimitedText(Lines lines, ReadOptions options, List<String> notes) {
        this.lines = lines;
        this.options = options;
        this.notes = notes;
    }

    static Table read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        List<Line> first = lines.peek(1);
        Matcher hint = EXCEL_HINT.matcher(first.isEmpty() ? "" : first.get(0).text());
        if (!hint.matches()) {
            return new DelimitedText(lines, options, notes).read();
        }
        Line line = Objects.requireNonNull(lines.next());
        Delimiter delimiter = options.delimiter()
                .or(() -> LineSplitter.delimiterOf(hint.group(1).charAt(0)))
                .orElseThrow(() -> line.error("the delimiter " + Messages.quote(hint.group(1)) + " is not supported"));
        notes.add(line.takenAs("Excel's name for the delimiter"));
        return new DelimitedText(lines, options.withDelimiter(delimiter), notes).read();
    }

    private Table read() throws IOException {
        List<Line> head = lines.head();
        List<Line> content = new ArrayList<>();
        for (Line line : head) {
            if (line.hasContent()) {
                content.add(line);
            }
        }
        LineSplitter splitter = SplitterChoice.of(content, options);
        List<Row> rows = new ArrayList<>();
        for (Line line : content) {
            Row row = new Row(splitter.split(line));
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("the file is empty: there are no numbers");
        }
        Layout layout = Layout.of(rows, splitter.delimiter(), options, notes);
        List<Row> body = layout.body().rows();
        if (options.delimiter().isEmpty()) {
            checkLookalikes(rows, layout, splitter.delimiter());
        }
        ComplexMatrix matrix =
                rows(splitter, layout, MarkChoice.parser(body, layout, splitter.delimiter(), options, notes));
        boolean named = !layout.names().isEmpty() || options.header().isPresent();
        return new Table(matrix, named ? layout.names() : commentedNames(head, layout, splitter), notes);
    }

    /** Catches other formats that would pass for a table. */
    private void checkLookalikes(List<Row> rows, Layout layout, Delimiter delimiter) {
        List<Row> body = layout.body().rows();
        Row first = body.get(0);
        if (delimiter == Delimiter.COMMA
                && layout.width() <= 2
                && layout.names().isEmpty()
                && options.decimalMark().isEmpty()) {
            int above = rows.size() - body.size() - 1;
            MarkChoice.checkTwoColumns(
                    body,
                    above >= 0
                            && rows.get(above).line().number() + 1
                                    == first.line().number(),
                    notes);
        }
        if (delimiter == Delimiter.COMMA
                && body.stream()
                        .allMatch(row ->
                                LISTED_DECIMALS.matcher(row.line().text()).lookingAt())) {
            notes.add(
                    "read every comma as a delimiter; if some are decimal marks, separate the entries with semicolons");
        }
        if (delimiter == Delimiter.SPACE
                && layout.width() == 2
                && body.stream()
                        .allMatch(
                                row -> SPARSE_DISPLAY.matcher(row.line().text()).matches())) {
            throw first.line()
                    .error("this looks like a printed sparse matrix, which has no sizes; save it as .mat or"
                            + " Matrix Market, or use --delimiter space if (1,2) is a complex number");
        }
        if (delimiter == Delimiter.SPACE
                && layout.width() == 3
                && first.all(0, text -> text.matches("\\d+"))
                && first.text(2).equals(Integer.toString(body.size() - 1))
                && body.stream().allMatch(row -> (row.text(0) + " " + row.text(1)).matches("[1-9]\\d* [1-9]\\d*"))) {
            notes.add("read a table of three columns; if this is Matrix Market, its first line is missing");
        }
    }

    private ComplexMatrix rows(LineSplitter splitter, Layout layout, NumberParser parser) throws IOException {
        int firstLine = layout.body().first().line().number();
        Comments comments = new Comments();
        ComplexVector.Builder entries = ComplexVector.builder();
        int rows = 0;
        int previous = firstLine - 1;
        int gaps = 0;
        int firstGap = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (comments.skip(line)) {
                previous += line.number() > firstLine ? 1 : 0;
                continue;
            }
            Cells cells = splitter.split(line);
            // pandas writes a missing value in a single column as "".
            if (line.number() < firstLine || (cells.filled() == 0 && !(cells.size() == 1 && cells.isQuoted(0)))) {
                continue;
            }
            firstGap = gaps == 0 ? previous + 1 : firstGap;
            gaps += line.number() - previous - 1;
            previous = line.number();
            ReadLimits.requireEntries((long) entries.size() + layout.columns(), options);
            try {
                add(cells, layout, parser, entries);
            } catch (InvalidInputException e) {
                throw rows > 0 || !layout.names().isEmpty()
                        ? e
                        : new InvalidInputException(
                                e.getMessage() + "; if this line is no data, use --header yes or --skip-lines "
                                        + firstLine,
                                e);
            }
            rows++;
        }
        comments.report(notes);
        if (gaps > 0) {
            notes.add("skipped " + Messages.lines(gaps, firstGap, "empty") + " between the rows");
        }
        return new ComplexMatrix(rows, layout.columns(), entries.build());
    }

    private static void add(Cells cells, Layout layout, NumberParser parser, ComplexVector.Builder entries) {
        int width = layout.width();
        for (int k = 0; k < width; k++) {
            if (k < layout.body().margin() && k < cells.size() && !cells.text(k).isBlank()) {
                throw cells.error(k, "this column is empty in the rows above");
            }
            if (layout.keeps(k)) {
                if (k >= cells.size()) {
                    throw ragged(cells, cells.size(), width);
                }
                entries.add(cells.number(k, parser));
            }
        }
        if (cells.filled() > width) {
            throw ragged(cells, width, width);
        }
    }

    private static InvalidInputException ragged(Cells cells, int at, int width) {
        return cells.error(at, "this row has " + Prose.count(cells.filled(), "entry") + ", but others have " + width);
    }

    /** NumPy's savetxt writes the header as a comment. */
    private List<String> commentedNames(List<Line> head, Layout layout, LineSplitter splitter) {
        int at = layout.body().first().line().number() - head.get(0).number() - 1;
        if (at < 0 || layout.columns() != layout.width() || !Comments.is(head.get(at))) {
            return List.of();
        }
        Line bare = new Line(head.get(at).number(), head.get(at).text().replaceFirst("^\\s*[#%/]+", ""));
        for (Delimiter delimiter : List.of(splitter.delimiter(), Delimiter.COMMA, Delimiter.SPACE)) {
            Row row = new Row(new LineSplitter(delimiter, splitter.imaginary()).split(bare));
            if (row.width() == layout.width() && row.width() > 1 && row.isText()) {
                notes.add(head.get(at).takenAs("a header"));
                return IntStream.range(0, row.width()).mapToObj(row::text).toList();
            }
        }
        return List.of();
    }
}
