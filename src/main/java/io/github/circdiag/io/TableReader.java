package io.github.circdiag.io;

import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells an input's format by its content, and reads it. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path file, ReadOptions options) {
        return Source.parse(file, source -> read(source, options));
    }

    public static Table read(InputStream in, String name, ReadOptions options) {
        return Source.parse(in, name, source -> read(source, options));
    }

    private static Table read(Source source, ReadOptions options) throws IOException {
        List<String> notes = new ArrayList<>();
        Optional<List<Variable>> named = BinaryFormats.variables(source, options);
        Table table = named.isPresent()
                ? new Table(Variables.choose(named.get(), options, notes), List.of(), notes)
                : source.startsWith(Npy.MAGIC)
                        ? new Table(Npy.readHeader(source).readMatrix(source, options), List.of(), notes)
                        : text(new Lines(source, options, notes), options, notes);
        ComplexMatrix matrix = table.matrix();
        if (matrix.entries().size() == 0) {
            throw new InvalidInputException("the matrix is empty: there are no numbers");
        }
        return options.doubles()
                ? new Table(
                        new ComplexMatrix(
                                matrix.rows(),
                                matrix.columns(),
                                matrix.entries().rounded()),
                        table.columnNames(),
                        table.notes())
                : table;
    }

    private static Table text(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        NumberParser parser = new NumberParser(ReadOptions.DecimalMark.POINT, false);
        ComplexVector.Builder entries = ComplexVector.builder();
        List<String> names = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (rows == 0 && MatrixMarket.isBanner(line)) {
                return new Table(MatrixMarket.read(line, lines, options, notes), List.of(), notes);
            }
            Cells cells = Cells.words(new Line(line.number(), line.text().replace(',', ' ')), '#');
            if (cells.size() == 0) {
                continue;
            }
            if (columns != 0 && cells.size() != columns) {
                throw line.error("has " + Messages.entries(cells.size()) + ", but the rows above have " + columns);
            }
            boolean header = columns == 0 && Character.isLetter(cells.text(0).charAt(0));
            columns = cells.size();
            for (int k = 0; k < columns; k++) {
                if (header) {
                    names.add(cells.text(k));
                } else {
                    entries.add(cells.number(k, parser));
                }
            }
            if (header) {
                notes.add(line.takenAs("a header"));
            } else {
                rows++;
            }
        }
        return new Table(new ComplexMatrix(rows, columns, entries.build()), names, notes);
    }
}
