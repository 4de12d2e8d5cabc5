package io.github.circdiag.io.text;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.ColumnRoles;
import io.github.circdiag.io.arrays.TableColumn;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table with one row on each line. Its first lines decide the dialect, and the rest must keep to it. It is read once. */
public final class DelimitedText {
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[,;\\s]*+");

    private final Lines lines;
    private final ReadOptions options;
    private final List<String> notes;
    private final LineSplitter splitter;
    private final Layout layout;

    private int rows;
    private int dropped;
    private Cells last;

    private DelimitedText(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        this.lines = lines;
        this.options = options;
        this.notes = notes;
        Lookalikes.refuseTouchstone(lines.head());
        if (options.delimiter().isEmpty()) {
            Lookalikes.refuseSparseDisplay(lines.head());
        }
        lines.joinQuoted(notes);
        List<Line> head = lines.head();
        List<Line> content = head.stream().filter(Line::hasContent).toList();
        LineSplitter chosen = SplitterChoice.of(content, options);
        List<Row> leading = content.stream()
                .map(line -> new Row(chosen.split(line)))
                .filter(row -> row.width() > 0)
                .toList();
        if (leading.isEmpty()) {
            throw new InvalidInputException("the file is empty: there are no numbers");
        }
        Layout found = Layout.of(leading, chosen.delimiter(), options, notes);
        if (options.delimiter().isEmpty()) {
            Lookalikes.check(leading, found, chosen.delimiter(), options, notes);
        }
        splitter = chosen;
        layout = found.named() || options.header().isPresent() ? found : withCommentedNames(head, found, chosen, notes);
        last = found.body().first().cells();
    }

    /** Reads as far as it takes to tell the dialect and the columns. */
    public static DelimitedText of(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        List<Line> first = lines.peek(1);
        Matcher hint = EXCEL_HINT.matcher(first.isEmpty() ? "" : first.get(0).text());
        if (!hint.matches()) {
            return new DelimitedText(lines, options, notes);
        }
        Line line = Objects.requireNonNull(lines.next());
        Delimiter delimiter = options.delimiter()
                .or(() -> LineSplitter.delimiterOf(hint.group(1).charAt(0)))
                .orElseThrow(() -> line.error("the delimiter " + Messages.quote(hint.group(1)) + " is not supported"));
        notes.add(line.takenAs("Excel's name for the delimiter"));
        return new DelimitedText(lines, options.withDelimiter(delimiter), notes);
    }

    /** Reads every column of numbers. */
    public Table matrix() throws IOException {
        List<Integer> columns = layout.numbers();
        if (columns.isEmpty()) {
            throw last.line()
                    .error("there are no numbers, only dates or text like "
                            + Messages.quote(last.line().text().strip()));
        }
        RowDecoder decoder = decoder(columns, layout.noteOthers(columns, notes));
        List<String> names =
                layout.named() ? Lists.map(columns, k -> layout.columns().get(k).name()) : List.of();
        ComplexVector.Builder entries = ComplexVector.builder();
        read(new TotalsRows(options, names, false, cells -> add(cells, decoder, j -> entries)));
        return new Table(new ComplexMatrix(rows, columns.size(), entries.build()), names, notes);
    }

    /** Reads the columns that a fit uses. */
    public Observations observations(ColumnChoice choice) throws IOException {
        ColumnRoles roles = new ColumnRoles(layout.columns(), choice, notes);
        RowDecoder decoder = decoder(
                roles.used(), choice.predictors().isEmpty() ? layout.noteOthers(roles.used(), notes) : List.of());
        List<ComplexVector.Builder> columns = Lists.tabulate(decoder.size(), j -> ComplexVector.builder());
        boolean totalled = read(new TotalsRows(options, List.of(), true, cells -> {
            if (choice.dropMissing() && decoder.hasGap(cells)) {
                dropped++;
                return;
            }
            try {
                add(cells, decoder, columns::get);
            } catch (InvalidInputException e) {
                throw decoder.hasGap(cells)
                        ? new InvalidInputException(e.getMessage() + "; --drop-missing leaves out such rows", e)
                        : e;
            }
        }));
        decoder.noteDates(notes);
        List<ComplexVector> values =
                Lists.map(columns, column -> options.doubles() ? column.build().rounded() : column.build());
        if (!totalled && options.totals().isEmpty()) {
            TotalsRows.requireNoSums(values, layout, new Row(last));
        }
        return roles.observations(values, dropped);
    }

    private RowDecoder decoder(List<Integer> columns, List<Integer> empty) {
        return new RowDecoder(layout, columns, empty, splitter.delimiter(), options, notes);
    }

    /** Passes on each row from the first of the body, and says whether some were totals. */
    private boolean read(TotalsRows target) throws IOException {
        int firstLine = layout.body().first().line().number();
        Comments comments = new Comments();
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
            previous = line.last();
            target.accept(cells);
        }
        comments.report(notes);
        if (gaps > 0) {
            notes.add("skipped " + Messages.lines(gaps, firstGap, "empty") + " between the rows");
        }
        return target.finish(notes);
    }

    private void add(Cells cells, RowDecoder decoder, IntFunction<ComplexVector.Builder> target) {
        ReadLimits.requireEntries((rows + 1L) * decoder.size(), options);
        last = cells;
        try {
            decoder.decode(cells, target);
        } catch (InvalidInputException e) {
            throw rows + dropped > 0 || layout.named()
                    ? e
                    : new InvalidInputException(
                            e.getMessage() + "; if this line is no data, use --header yes or --skip-lines "
                                    + cells.line().number(),
                            e);
        }
        rows++;
    }

    /** NumPy's savetxt writes the header as a comment. */
    private static Layout withCommentedNames(
            List<Line> head, Layout layout, LineSplitter splitter, List<String> notes) {
        int at = head.indexOf(layout.body().first().line()) - 1;
        if (at < 0 || layout.body().margin() > 0 || !Comments.is(head.get(at))) {
            return layout;
        }
        Line bare = new Line(head.get(at).number(), head.get(at).text().replaceFirst("^\\s*[#%/]+", ""));
        for (Delimiter delimiter : List.of(splitter.delimiter(), Delimiter.COMMA, Delimiter.SPACE)) {
            Row row = new Row(new LineSplitter(delimiter, splitter.imaginary()).split(bare));
            if (row.width() == layout.width() && row.width() > 1 && row.isText()) {
                notes.add(head.get(at).takenAs("a header"));
                return new Layout(
                        layout.body(),
                        Lists.tabulate(
                                row.width(),
                                k -> new TableColumn(
                                        row.text(k), layout.columns().get(k).kind())),
                        true);
            }
        }
        return layout;
    }
}
