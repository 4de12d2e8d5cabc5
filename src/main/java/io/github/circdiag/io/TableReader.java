package io.github.circdiag.io;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.Span;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.io.text.ContentUse;
import io.github.circdiag.io.text.DelimitedText;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the one matrix of an input. */
public final class TableReader implements ContentUse<Table> {
    private final ReadOptions options;
    private final List<String> notes;

    TableReader(ReadOptions options, List<String> notes) {
        this.options = options;
        this.notes = notes;
    }

    public static Table read(Path file, ReadOptions options) {
        return InputBytes.parse(file, options.progress(), source -> read(source, options));
    }

    public static Table read(InputStream in, String name, ReadOptions options) {
        return InputBytes.parse(in, name, source -> read(source, options));
    }

    private static Table read(InputBytes source, ReadOptions options) throws IOException {
        List<String> notes = new ArrayList<>();
        return FileContent.read(source, options, notes, new TableReader(options, notes));
    }

    @Override
    public Table ofArrays(List<FileVariable> variables) throws IOException {
        return table(
                VariableChoice.matrix(VariableChoice.choose(variables, options, notes), options, Gaps.refused(), notes),
                List.of());
    }

    @Override
    public Table ofTable(DelimitedText text) throws IOException {
        Table whole = text.matrix();
        ComplexMatrix matrix = whole.matrix();
        if (options.slice().isEmpty()) {
            return table(matrix, whole.columnNames());
        }
        // As for numpy.loadtxt, a lone row has one axis, unless the slice has two subscripts.
        boolean row = matrix.rows() == 1 && !options.slice().get().contains(",");
        ArrayPart part = ArrayPart.of(
                row ? Shape.of(matrix.columns()) : Shape.of(matrix.rows(), matrix.columns()), options, notes);
        ComplexMatrix picked = part.pick(matrix);
        Span columns = part.spans().get(row ? 0 : 1);
        boolean named = !whole.columnNames().isEmpty() && picked.columns() == columns.count();
        return table(
                picked,
                Lists.tabulate(
                        named ? picked.columns() : 0,
                        k -> whole.columnNames().get((int) (columns.first() + k * columns.step()))));
    }

    private Table table(ComplexMatrix matrix, List<String> names) {
        return new Table(checked(matrix, options), names, notes);
    }

    /** Holds a matrix to the limit, and rounds it if the options say so. */
    static ComplexMatrix checked(ComplexMatrix matrix, ReadOptions options) {
        if (ReadLimits.entries(matrix.rows(), matrix.columns(), options) == 0) {
            throw new InvalidInputException("the matrix is empty: there are no numbers");
        }
        return options.doubles()
                ? new ComplexMatrix(
                        matrix.rows(), matrix.columns(), matrix.entries().rounded())
                : matrix;
    }
}
