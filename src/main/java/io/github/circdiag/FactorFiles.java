package io.github.circdiag;

import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.io.ArrayFiles.Format;
import io.github.circdiag.io.FactorArrays;
import io.github.circdiag.io.FactorJson;
import io.github.circdiag.io.NamedArrays;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.nio.file.Path;

/** Saves and loads factorizations, as JSON, NumPy {@code .npz} or MATLAB {@code .mat}. */
public final class FactorFiles {
    private FactorFiles() {}

    /**
     * Writes a file atomically, in the format that its extension names. Only JSON holds more than double precision.
     *
     * @throws InvalidInputException if it cannot be written
     */
    public static void write(Path file, Factorization factorization) {
        if (isJson(file)) {
            FactorJson.write(file, factorization);
        } else {
            FactorArrays.write(file, factorization);
        }
    }

    /**
     * Checks, before long work, that the result of these options can be written to the file.
     *
     * @throws InvalidInputException with the cause, if not
     */
    public static void requireWritable(Path file, FactorOptions options) {
        if (!isJson(file) && options.digits().isPresent()) {
            throw new InvalidInputException(
                    "cannot write " + file + ": it holds only doubles. With --digits, write .json");
        }
        AtomicFiles.requireWritable(file);
    }

    /**
     * Reads a file of any of the three formats, whatever its name.
     *
     * @throws InvalidInputException if it is malformed, or of a newer version
     */
    public static Factorization read(Path file) {
        return NamedArrays.isArrayFile(file) ? FactorArrays.read(file) : FactorJson.read(file);
    }

    private static boolean isJson(Path file) {
        return ArrayFiles.formatOf(file, Format.JSON, Format.NPZ, Format.MAT) == Format.JSON;
    }
}
