package io.github.circdiag.io;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.binary.BinaryFormats;
import io.github.circdiag.io.binary.Npy;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.hdf5.Hdf5File;
import io.github.circdiag.io.text.ContentUse;
import io.github.circdiag.io.text.DelimitedText;
import io.github.circdiag.io.text.Lines;
import io.github.circdiag.io.text.TextReader;
import io.github.circdiag.io.workbook.WorkbookFile;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.Delimiter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Tells an input's format by its content, and hands that on as named arrays or as a table of text. */
final class FileContent {
    private FileContent() {}

    static <T> T read(InputBytes source, ReadOptions given, List<String> notes, ContentUse<T> use) throws IOException {
        // A lower limit is for the part that is taken, and not for the array that it is taken from.
        ReadOptions options = given.slice().isPresent() ? given.withMaxEntries(ReadOptions.MAX_ENTRIES) : given;
        if (source.startsWith(Npy.MAGIC)) {
            return use.ofArrays(List.of(npy(source, options, notes)));
        }
        if (BinaryFormats.isHdf5(source)) {
            return Hdf5File.read(source, options, use::ofArrays);
        }
        if (BinaryFormats.isWorkbook(source)) {
            return WorkbookFile.read(
                    source,
                    options,
                    notes,
                    rows -> use.ofTable(DelimitedText.of(rows, options.withDelimiter(Delimiter.TAB), notes)));
        }
        Optional<List<FileVariable>> variables = BinaryFormats.variables(source, options);
        if (variables.isEmpty()) {
            return TextReader.read(new Lines(source, options, notes), options, notes, use);
        }
        NamedArrays arrays = new NamedArrays(variables.get());
        if (options.variable().isEmpty() && arrays.hasFormat(ArrayFiles.VECTOR_FORMAT)) {
            arrays.requireFormat(ArrayFiles.VECTOR_FORMAT, ArrayFiles.VECTOR_VERSION);
            return use.ofArrays(List.of(VariableChoice.named(variables.get(), "values")));
        }
        return use.ofArrays(variables.get());
    }

    private static FileVariable npy(InputBytes source, ReadOptions options, List<String> notes) throws IOException {
        Npy header = Npy.readHeader(source);
        return new FileVariable.Numeric("", header.shape(), (part, gaps) -> {
            ComplexMatrix matrix = header.readMatrix(source, part, gaps, options);
            // Reading to the end also verifies gzip's checksum.
            if (source.read() >= 0) {
                notes.add(
                        "warning: more follows the array, as after several calls of numpy.save; only the first was read");
            }
            return matrix;
        });
    }
}
