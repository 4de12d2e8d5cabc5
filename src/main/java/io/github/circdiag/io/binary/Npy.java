package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of a NumPy {@code .npy} file of version 1 to 3 (NEP 1), and the means to read what follows it.
 *
 * @param type the dtype, such as {@code <f8}; {@code [} for a structured one
 * @param byColumns whether the layout is Fortran's
 * @param shape the axes
 */
public record Npy(String type, boolean byColumns, Shape shape) {
    public static final String MAGIC = "\u0093NUMPY";

    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_TEXT_BYTES = 1 << 24;
    private static final Pattern TYPE = Pattern.compile("descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)|(\\[))");
    private static final Pattern ORDER = Pattern.compile("fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE =
            Pattern.compile("shape['\"]\\s*:\\s*\\(((?:\\s*\\d{1,18}+L?\\s*(?:,|(?=\\)))){0,64})\\s*\\)");
    private static final Pattern SIMPLE_TYPE = Pattern.compile("[<>|=]?([a-zA-Z]\\d{1,6})");

    public static Npy readHeader(InputStream in) throws IOException {
        byte[] start = DeclaredBytes.read(in, 8);
        if (!new String(start, 0, 6, StandardCharsets.ISO_8859_1).equals(MAGIC)) {
            throw new InvalidInputException("this is not a NumPy array");
        }
        int version = start[6] & 0xFF;
        if (version < 1 || version > 3) {
            throw new InvalidInputException("this is version " + version + " of .npy, but only 1 to 3 are known");
        }
        long length = version == 1
                ? DeclaredBytes.buffer(in, 2).getChar()
                : Integer.toUnsignedLong(DeclaredBytes.buffer(in, 4).getInt());
        if (length > MAX_HEADER) {
            throw new InvalidInputException("the .npy header is longer than the limit of " + MAX_HEADER + " bytes");
        }
        String header = new String(DeclaredBytes.read(in, length), StandardCharsets.UTF_8);
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !order.find() || !shape.find()) {
            throw new InvalidInputException("the .npy header is damaged: " + Messages.quote(header.strip()));
        }
        List<Long> axes = new ArrayList<>();
        for (String axis : shape.group(1).split("\\D+", -1)) {
            if (!axis.isEmpty()) {
                axes.add(Long.valueOf(axis));
            }
        }
        return new Npy(
                type.group(1) == null ? "[" : type.group(1), order.group(1).equals("True"), new Shape(axes));
    }

    boolean isNumeric() {
        return partType() != null;
    }

    boolean isText() {
        return code().startsWith("U") || code().startsWith("S");
    }

    /** Returns the index along an axis of the value that is stored k-th. */
    int coordinate(int k, int axis) {
        long rest = k;
        for (int faster = 0; faster < shape.axes().size(); faster++) {
            rest /= (byColumns ? faster < axis : faster > axis) ? shape.axis(faster) : 1;
        }
        return (int) (rest % shape.axis(axis));
    }

    /** Says what an array holds that is not numeric. */
    String contents() {
        if (type.equals("[")) {
            return "records with named fields; save one field, or a plain array";
        }
        if (type.contains("O")) {
            return "Python objects, which are never unpickled; save it with a numeric dtype";
        }
        return isText() ? "text" : "the dtype " + Messages.quote(type);
    }

    public ComplexMatrix readMatrix(InputStream in, ArrayPart part, Gaps gaps, ReadOptions options) throws IOException {
        Shape matrix = part.shape().asMatrix();
        if (isNumeric()) {
            ReadLimits.entries(matrix.axis(0), matrix.axis(1), options);
        }
        return readValues(in).dense(part, byColumns, gaps, options);
    }

    /** Reads all values, as bytes. The caller checks the number of entries that it will decode. */
    BinaryValues readValues(InputStream in) throws IOException {
        NumberType part = partType();
        if (part == null) {
            throw new InvalidInputException("the array holds no numbers, but " + contents());
        }
        ReadLimits.requireBytes(shape.size());
        int size = (int) shape.size();
        boolean complex = code().startsWith("c");
        ByteBuffer data = DeclaredBytes.buffer(in, (long) size * itemLength()).order(order());
        NumberBuffer parts = NumberBuffer.of(data, part == NumberType.FLOAT128 ? LongDouble.kindOf(data) : part);
        return complex
                ? new BinaryValues(parts.slice(0, 2, size), parts.slice(1, 2, size))
                : new BinaryValues(parts, null);
    }

    List<String> readTexts(InputStream in) throws IOException {
        boolean wide = code().startsWith("U");
        int width = itemLength();
        if (shape.size() > MAX_TEXT_BYTES / Math.max(width, 1)) {
            throw new InvalidInputException("the text is longer than the limit of " + MAX_TEXT_BYTES + " bytes");
        }
        Charset encoding = wide
                ? Charset.forName(order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE")
                : StandardCharsets.ISO_8859_1;
        List<String> texts = new ArrayList<>();
        for (long k = 0; k < shape.size(); k++) {
            texts.add(new String(DeclaredBytes.read(in, width), encoding).replace("\0", ""));
        }
        return texts;
    }

    private int itemLength() {
        return Integer.parseInt(code().substring(1)) * (code().startsWith("U") ? 4 : 1);
    }

    private ByteOrder order() {
        return type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private String code() {
        Matcher simple = SIMPLE_TYPE.matcher(type);
        return simple.matches() ? simple.group(1) : "";
    }

    private @Nullable NumberType partType() {
        return switch (code()) {
            case "b1" -> NumberType.BOOLEAN;
            case "i1" -> NumberType.INT8;
            case "u1" -> NumberType.UINT8;
            case "i2" -> NumberType.INT16;
            case "u2" -> NumberType.UINT16;
            case "i4" -> NumberType.INT32;
            case "u4" -> NumberType.UINT32;
            case "i8" -> NumberType.INT64;
            case "u8" -> NumberType.UINT64;
            case "f2" -> NumberType.FLOAT16;
            case "f4", "c8" -> NumberType.FLOAT32;
            case "f8", "c16" -> NumberType.FLOAT64;
            case "f12", "c24" -> NumberType.EXTENDED96;
            case "f16", "c32" -> NumberType.FLOAT128;
            default -> null;
        };
    }
}
