package io.github.circdiag.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree as JSON. A tree is a map with string keys, an iterable, a string, a boolean or a finite number.
 * Iterables are consumed as they are written, so a large one need not be held in memory.
 */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    /** Returns a new, ordered object that starts with the format's name and version. */
    public static Map<String, Object> document(String format, int version) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", format);
        document.put("version", version);
        return document;
    }

    /** Returns a vector's entries as pairs {@code [re, im]}, or as their real parts, made as they are written. */
    public static Iterable<Object> values(ComplexVector vector, boolean pairs) {
        return new AbstractList<>() {
            @Override
            public Object get(int k) {
                return pairs ? List.of(part(vector, k, false), part(vector, k, true)) : part(vector, k, false);
            }

            @Override
            public int size() {
                return vector.size();
            }
        };
    }

    /** Returns a part of an entry: a double, a decimal with all its digits, or a fraction rounded to 34 digits. */
    public static Number part(ComplexVector vector, int k, boolean imaginary) {
        if (vector.isDoublePrecision()) {
            return imaginary ? vector.imaginary(k) : vector.real(k);
        }
        Complex z = vector.get(k);
        MathContext precision = z.isDecimal() ? MathContext.UNLIMITED : MathContext.DECIMAL128;
        return imaginary ? z.imaginary(precision) : z.real(precision);
    }

    /** Returns a number as it is written: a double in the fewest digits that give it back. */
    public static String numeral(Number number) {
        return number instanceof Double binary ? NumberOutput.toString(binary, true) : number.toString();
    }

    public static void requireFormat(String wanted, @Nullable String found) {
        if (!wanted.equals(found)) {
            throw new InvalidInputException("this is not a " + wanted + " file: "
                    + (found == null ? "it names no format" : "its format is " + Messages.quote(found)));
        }
    }

    public static void requireVersion(String format, int newest, long found) {
        if (found < 1 || found > newest) {
            throw new InvalidInputException("this is version " + found + " of " + format
                    + (found < 1
                            ? ", but versions start at 1"
                            : ", which is newer than this program reads (" + newest + "); update circdiag"));
        }
    }

    /** Writes the tree to a file atomically, indented and with a line end. */
    public static void write(Object tree, Path file) {
        AtomicFiles.write(file, stream -> {
            Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            write(tree, out, true);
            out.write('\n');
            out.flush();
        });
    }

    /** Returns the tree on one line, with no line end. */
    public static String line(Object tree) {
        StringWriter text = new StringWriter();
        write(tree, text, false);
        return text.toString();
    }

    /** Writes the tree, with each field of an object on a line of its own if {@code indented}. */
    public static void write(Object tree, Writer out, boolean indented) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            if (indented) {
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            }
            write(tree, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Object tree, JsonGenerator json) throws IOException {
        if (tree instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName((String) field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (tree instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (tree instanceof Double number && !Double.isFinite(number)) {
            throw new IllegalArgumentException("JSON has no number " + number);
        } else {
            json.writeObject(tree);
        }
    }
}
