package io.github.circdiag.io;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.binary.BinaryFormats;
import io.github.circdiag.io.binary.Mat5;
import io.github.circdiag.io.binary.Npz;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The arrays of a {@code .npz} or {@code .mat} file, such as {@link ArrayFiles} writes. Each method throws
 * {@link InvalidInputException} if the array is missing or of another kind.
 */
public final class NamedArrays {
    private final List<FileVariable> variables;

    NamedArrays(List<FileVariable> variables) {
        this.variables = variables;
    }

    /** Returns whether a file starts as {@code .npz} and {@code .mat} files do. */
    public static boolean isArrayFile(Path file) {
        return InputBytes.parse(file, source -> source.startsWith(Npz.MAGIC) || Mat5.matches(source));
    }

    /** Returns what {@code reader} makes of a file's arrays. They are valid only until it returns. An error that it throws gets the file's name. */
    public static <T> T read(Path file, Function<NamedArrays, T> reader) {
        return InputBytes.parse(
                file,
                source -> reader.apply(new NamedArrays(BinaryFormats.variables(source, ReadOptions.DEFAULT)
                        .orElseThrow(() -> new InvalidInputException("this is neither a .npz nor a .mat file")))));
    }

    /** Checks the arrays "format" and "version": the first must be as given, and the second from 1 to {@code newest}. */
    public void requireFormat(String format, int newest) {
        Json.requireFormat(format, has("format") ? text("format") : null);
        Json.requireVersion(format, newest, integer("version"));
    }

    /** Returns whether the array "format" is this one string. */
    boolean hasFormat(String format) {
        return variables.stream()
                        .anyMatch(
                                v -> v instanceof FileVariable.Text && v.name().equals("format"))
                && texts("format").equals(List.of(format));
    }

    public boolean has(String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }

    public ComplexMatrix matrix(String name) {
        try {
            return VariableChoice.matrix(
                    VariableChoice.named(variables, name), ReadOptions.DEFAULT, Gaps.refused(), new ArrayList<>());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a row or a column. */
    public ComplexVector vector(String name) {
        ComplexMatrix matrix = matrix(name);
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw mustBe(name, "a vector");
        }
        return matrix.entries();
    }

    public double real(String name) {
        return scalar(name).doubleValue();
    }

    public long integer(String name) {
        BigDecimal value = scalar(name);
        if (BigDecimal.valueOf(value.longValue()).compareTo(value) != 0) {
            throw mustBe(name, "an integer");
        }
        return value.longValue();
    }

    public String text(String name) {
        List<String> texts = texts(name);
        if (texts.size() != 1) {
            throw mustBe(name, "one string");
        }
        return texts.get(0);
    }

    public List<String> texts(String name) {
        if (!(VariableChoice.named(variables, name) instanceof FileVariable.Text text)) {
            throw mustBe(name, "text");
        }
        try {
            return text.strings().load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BigDecimal scalar(String name) {
        ComplexVector entries = matrix(name).entries();
        if (entries.size() != 1 || !entries.isReal()) {
            throw mustBe(name, "one real number");
        }
        return entries.get(0).re();
    }

    private static InvalidInputException mustBe(String name, String kind) {
        return new InvalidInputException("'" + name + "' must be " + kind);
    }
}
