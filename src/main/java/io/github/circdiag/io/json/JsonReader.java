package io.github.circdiag.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of the program's own JSON documents as a stream, with all the digits of its numbers. After
 * {@link #nextField} or {@link #nextItem}, exactly one method must take the value:
 *
 * <pre>{@code
 * for (String field = json.nextField(); field != null; field = json.nextField()) {
 *     switch (field) {
 *         case "n" -> n = json.integer();
 *         case "values" -> values = json.vector();
 *         default -> json.skip();
 *     }
 * }
 * }</pre>
 *
 * Every failure is an {@link InvalidInputException} with the file, the line and the column.
 */
public final class JsonReader {
    /** Of a number's characters, and of its decimal exponent. */
    private static final int MAX_DIGITS = 2_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(MAX_DIGITS)
                    .maxNestingDepth(ReadLimits.NESTING)
                    .build())
            .build();

    private final JsonParser parser;

    /** Empty in the document of another program, which has neither format nor version. */
    private final String format;

    private final int newest;
    private boolean formatSeen;
    private boolean versionSeen;

    private JsonReader(JsonParser parser, String format, int newest) {
        this.parser = parser;
        this.format = format;
        this.newest = newest;
    }

    /**
     * Returns what {@code body} makes of a document's fields. It does not see "format" and "version": the first must be
     * as given, and the second from 1 to {@code newest}.
     */
    public static <T> T read(Path file, String format, int newest, Function<JsonReader, T> body) {
        return InputBytes.parse(file, source -> {
            try (JsonParser parser = FACTORY.createParser(source)) {
                JsonReader json = new JsonReader(parser, format, newest);
                json.advance();
                json.beginObject();
                T result = body.apply(json);
                while (json.nextField() != null) {
                    json.skip();
                }
                if (json.advance() != null) {
                    throw json.error("there is more after the document's end");
                }
                return result;
            }
        });
    }

    /** Returns what {@code body} makes of the fields of an object that is part of another program's file. */
    public static <T> T readObject(byte[] text, Function<JsonReader, T> body) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            JsonReader json = new JsonReader(parser, "", 0);
            json.advance();
            json.beginObject();
            return body.apply(json);
        }
    }

    /** Returns the "format" of the object that a file starts with, or nothing if it starts with no such JSON. */
    public static Optional<String> formatOf(Path file) {
        return InputBytes.parse(file, source -> {
            try (JsonParser parser = FACTORY.createParser(source)) {
                if (parser.nextToken() == JsonToken.START_OBJECT) {
                    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                        if (parser.nextToken() == JsonToken.VALUE_STRING && name.equals("format")) {
                            return Optional.of(parser.getText());
                        }
                        parser.skipChildren();
                    }
                }
                return Optional.empty();
            } catch (JsonProcessingException e) {
                return Optional.empty();
            }
        });
    }

    public void beginObject() {
        require(JsonToken.START_OBJECT, "an object");
    }

    public void beginArray() {
        require(JsonToken.START_ARRAY, "a list");
    }

    /** Moves to the value of the object's next field and returns its name, or returns null at the object's end. */
    public @Nullable String nextField() {
        while (!parser.getParsingContext().inRoot() && advance() == JsonToken.FIELD_NAME) {
            String name = call(parser::currentName);
            boolean top = !format.isEmpty() && parser.getParsingContext().getNestingDepth() == 1;
            advance();
            if (top && name.equals("format")) {
                Json.requireFormat(format, string());
                formatSeen = true;
            } else if (top && name.equals("version")) {
                Json.requireVersion(format, newest, integer());
                versionSeen = true;
            } else {
                return name;
            }
        }
        if (!format.isEmpty() && parser.getParsingContext().inRoot() && !(formatSeen && versionSeen)) {
            throw new InvalidInputException(
                    "this is not a " + format + " file: it has no \"" + (formatSeen ? "version" : "format") + '"');
        }
        return null;
    }

    /** Moves to the list's next item, or returns false at the list's end. */
    public boolean nextItem() {
        return advance() != JsonToken.END_ARRAY;
    }

    public String string() {
        require(JsonToken.VALUE_STRING, "a string");
        return call(parser::getText);
    }

    public long integer() {
        require(JsonToken.VALUE_NUMBER_INT, "an integer");
        return call(parser::getLongValue);
    }

    public boolean flag() {
        if (!parser.hasToken(JsonToken.VALUE_TRUE)) {
            require(JsonToken.VALUE_FALSE, "true or false");
        }
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    public BigDecimal decimal() {
        if (!parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            require(JsonToken.VALUE_NUMBER_FLOAT, "a number");
        }
        BigDecimal value = call(parser::getDecimalValue);
        if (value.scale() < -MAX_DIGITS || value.scale() > MAX_DIGITS) {
            throw error("an exponent is beyond the limit of " + MAX_DIGITS);
        }
        return value;
    }

    /** Reads a list whose items are numbers or pairs {@code [re, im]}, exactly as written. */
    public ComplexVector vector() {
        ComplexVector.Builder entries = ComplexVector.builder();
        beginArray();
        while (nextItem()) {
            ReadLimits.requireEntries(entries.size() + 1L, ReadOptions.DEFAULT);
            entries.add(parser.hasToken(JsonToken.START_ARRAY) ? pair() : EntryArithmetic.real(decimal()));
        }
        return entries.build();
    }

    public void skip() {
        call(parser::skipChildren);
    }

    /** Returns the error for a problem with the current value. */
    public InvalidInputException error(String problem) {
        return new InvalidInputException(place(parser.currentTokenLocation()) + problem);
    }

    private Complex pair() {
        advance();
        BigDecimal re = decimal();
        advance();
        BigDecimal im = decimal();
        advance();
        require(JsonToken.END_ARRAY, "the end of a pair [re, im]");
        return Complex.of(re, im);
    }

    private void require(JsonToken token, String what) {
        if (!parser.hasToken(token)) {
            throw error("expected " + what);
        }
    }

    private @Nullable JsonToken advance() {
        return call(parser::nextToken);
    }

    private <T> T call(FileVariable.Loader<T> step) {
        try {
            return step.load();
        } catch (JsonProcessingException | NumberFormatException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "a bad number";
            throw new InvalidInputException(
                    place(parser.currentLocation()) + "malformed JSON: "
                            + Messages.printable(cause.split(" \\(", 2)[0]),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String place(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + Math.max(location.getColumnNr(), 1) + ": ";
    }
}
