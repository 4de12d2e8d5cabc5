package io.github.circdiag.io;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.binary.BinaryFormats;
import io.github.circdiag.io.binary.Npy;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.text.Lines;
import io.github.circdiag.io.text.TextReader;
import io.github.circdiag.model.ComplexMatrix;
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
        return InputBytes.parse(file, source -> read(source, options));
    }

    public static Table read(InputStream in, String name, ReadOptions options) {
        return InputBytes.parse(in, name, source -> read(source, options));
    }

    private static Table read(InputBytes source, ReadOptions options) throws IOException {
        Table table = exactly(source, options, new ArrayList<>());
        ComplexMatrix matrix = table.matrix();
        if (matrix.entries().size() == 0) {
            throw new InvalidInputException("the matrix is empty: there are no numbers");
        }
        if (!options.doubles()) {
            return table;
        }
        ComplexMatrix rounded = new ComplexMatrix(
                matrix.rows(), matrix.columns(), matrix.entries().rounded());
        return new Table(rounded, table.columnNames(), table.notes());
    }

    private static Table exactly(InputBytes source, ReadOptions options, List<String> notes) throws IOException {
        if (source.startsWith(Npy.MAGIC)) {
            VariableChoice.noteUnnamed(options, notes);
            ComplexMatrix matrix = Npy.readHeader(source).readMatrix(source, options);
            // Reading to the end also verifies gzip's checksum.
            if (source.read() >= 0) {
                notes.add(
                        "warning: more follows the array, as after several calls of numpy.save; only the first was read");
            }
            return new Table(matrix, List.of(), notes);
        }
        Optional<List<FileVariable>> variables = BinaryFormats.variables(source, options);
        if (variables.isEmpty()) {
            return TextReader.read(new Lines(source, options, notes), options, notes);
        }
        NamedArrays arrays = new NamedArrays(variables.get());
        if (options.variable().isEmpty() && arrays.hasFormat(ArrayFiles.VECTOR_FORMAT)) {
            arrays.requireFormat(ArrayFiles.VECTOR_FORMAT, ArrayFiles.VECTOR_VERSION);
            return new Table(arrays.matrix("values"), List.of(), notes);
        }
        return new Table(VariableChoice.choose(variables.get(), options, notes), List.of(), notes);
    }
}
