package io.github.circdiag;

import io.github.circdiag.io.ObservationReader;
import io.github.circdiag.io.TableReader;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads a matrix, a vector or a table from a file, going by its content and not by its name: Matrix Market, NumPy's
 * {@code .npy} and {@code .npz}, MATLAB's {@code .mat}, HDF5, safetensors, Excel's {@code .xlsx}, JSON and text, each
 * also in gzip.
 *
 * <p>Text is read exactly, and binary floating point as it is. Every method throws {@link InvalidInputException} if the
 * file is unreadable, malformed, ambiguous or beyond a limit. Show the user the result's {@link Table#notes notes}.
 */
public final class MatrixFiles {
    private MatrixFiles() {}

    public static Table read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Table read(Path file, ReadOptions options) {
        return TableReader.read(file, options);
    }

    /** Reads a stream, which stays open. Messages call it {@code name}. */
    public static Table read(InputStream in, String name, ReadOptions options) {
        return TableReader.read(in, name, options);
    }

    /** Reads the data of a fit. Only the columns that it uses need to hold numbers. */
    public static Observations readObservations(Path file, ReadOptions options, ColumnChoice columns) {
        return ObservationReader.read(file, options, columns);
    }

    /** The same from a stream, which stays open. Messages call it {@code name}. */
    public static Observations readObservations(
            InputStream in, String name, ReadOptions options, ColumnChoice columns) {
        return ObservationReader.read(in, name, options, columns);
    }
}
