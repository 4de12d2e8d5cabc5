package io.github.circdiag.io;

import io.github.circdiag.io.binary.MatWriter;
import io.github.circdiag.io.binary.NumpyWriter;
import io.github.circdiag.io.binary.OutputArray;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes arrays for NumPy and MATLAB, atomically, in the format that the file's extension names. */
public final class ArrayFiles {
    public static final String VECTOR_FORMAT = "circdiag-vector";
    public static final int VECTOR_VERSION = 1;

    public enum Format {
        JSON,
        NPY,
        NPZ,
        MAT,
        CSV,
        TXT;

        /** Says whether it holds doubles, and not every digit. */
        public boolean isBinary() {
            return this == NPY || this == NPZ || this == MAT;
        }

        private String extension() {
            return "." + name().toLowerCase(Locale.ROOT);
        }
    }

    private ArrayFiles() {}

    /**
     * Returns the format that a file's extension names, in either case. A device or a pipe, such as {@code /dev/null},
     * gets the first of those allowed.
     *
     * @throws InvalidInputException if that is none of those allowed
     */
    public static Format formatOf(Path file, Format... allowed) {
        for (Format format : allowed) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
                return format;
            }
        }
        if (AtomicFiles.isStream(file)) {
            return allowed[0];
        }
        throw new InvalidInputException("cannot tell the format of " + file + ": its extension must be one of "
                + Arrays.stream(allowed).map(Format::extension).collect(Collectors.joining(", ")));
    }

    /** Refuses, before any work is done, a file that {@link #writeVector} could not write. */
    public static void requireVectorFile(Path file) {
        formatOf(file, Format.values());
        AtomicFiles.requireWritable(file);
    }

    /**
     * Writes named arrays as {@code .npz} or {@code .mat}. {@link NamedArrays} reads them back.
     *
     * <p>A value is a {@link ComplexMatrix}, a {@link ComplexVector}, a {@code double[]}, an {@code int[]}, a
     * {@code boolean[]}, a number, a boolean, a string or a list of strings. {@code Integer}, {@code Long} and
     * {@code int[]} are int64 for NumPy, and for MATLAB doubles if that loses nothing. Other numbers are rounded to
     * doubles, and an array is complex only if some imaginary part is not zero.
     */
    public static void write(Path file, Map<String, ?> arrays) {
        boolean numpy = formatOf(file, Format.NPZ, Format.MAT) == Format.NPZ;
        Map<String, OutputArray> converted = new LinkedHashMap<>();
        arrays.forEach((name, value) -> converted.put(name, OutputArray.of(value)));
        AtomicFiles.write(file, out -> {
            if (numpy) {
                NumpyWriter.npz(converted, out);
            } else {
                MatWriter.write(converted, out);
            }
        });
    }

    /**
     * Writes a vector in any {@link Format}. Text has one entry on each line, and like JSON keeps all of a decimal's
     * digits. Binary formats round to doubles. Where arrays have names, this one is "values".
     */
    public static void writeVector(Path file, ComplexVector vector) {
        Map<String, Object> document = Json.document(VECTOR_FORMAT, VECTOR_VERSION);
        switch (formatOf(file, Format.values())) {
            case NPY -> AtomicFiles.write(file, out -> NumpyWriter.npy(OutputArray.of(vector), out));
            case NPZ, MAT -> {
                document.put("values", vector);
                write(file, document);
            }
            case JSON -> {
                document.put("values", Json.values(vector, !vector.isReal()));
                Json.write(document, file);
            }
            case CSV, TXT -> AtomicFiles.write(file, out -> writeLines(vector, out));
        }
    }

    private static void writeLines(ComplexVector vector, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        boolean real = vector.isReal();
        for (int k = 0; k < vector.size(); k++) {
            out.write(Json.numeral(Json.part(vector, k, false)));
            if (!real) {
                String imaginary = Json.numeral(Json.part(vector, k, true));
                out.write(imaginary.startsWith("-") ? imaginary + "j" : "+" + imaginary + "j");
            }
            out.write('\n');
        }
        out.flush();
    }
}
