package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * Lists the arrays of a MAT-file of versions 5 to 7, with those in structs ({@code s.f}, {@code s(2).f}) and in cells
 * (<code>c{2}</code>). Every element is a view of bytes that are really there, so no declared size is ever allocated.
 */
public final class Mat5 {
    static final int HEADER = 128;
    static final int CHAR_CLASS = 4;
    static final int DOUBLE_CLASS = 6;
    static final int UINT8_CLASS = 9;
    static final int INT64_CLASS = 14;
    static final int LOGICAL_FLAG = 0x200;
    static final int COMPLEX_FLAG = 0x800;

    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int SPARSE_CLASS = 5;
    private static final int UINT64_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;

    private static final int MAX_NAME = 4096;

    private final ReadOptions options;
    private final List<FileVariable> variables = new ArrayList<>();
    private long inflated;

    private Mat5(ReadOptions options) {
        this.options = options;
    }

    public static boolean matches(InputBytes source) {
        return source.holds(124, "\0\1IM") || source.holds(124, "\1\0MI");
    }

    static List<FileVariable> variables(InputBytes source, ReadOptions options) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(source.readAllBytes())
                .order(source.holds(126, "IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(HEADER);
        Mat5 reader = new Mat5(options);
        while (file.hasRemaining()) {
            MatElement element = MatElement.next(file);
            reader.visit(element.type() == MatElement.COMPRESSED ? reader.inflate(element.data()) : element, "", 0);
        }
        return reader.variables;
    }

    private MatElement inflate(ByteBuffer data) throws IOException {
        try (InputStream in =
                new InflaterInputStream(new ByteArrayInputStream(data.array(), data.arrayOffset(), data.limit()))) {
            ByteBuffer tag = DeclaredBytes.buffer(in, 8).order(data.order());
            long length = Integer.toUnsignedLong(tag.getInt(4));
            inflated += length;
            ReadLimits.requireBytes(inflated);
            ByteBuffer content = DeclaredBytes.buffer(in, length).order(data.order());
            // Reaching the end verifies the checksum.
            if (in.readNBytes(8).length == 8) {
                throw new InvalidInputException("the file is damaged: a variable is longer than it declares");
            }
            return new MatElement(tag.getInt(0), content);
        }
    }

    private void visit(MatElement element, String path, int depth) {
        ReadLimits.requireNesting(depth);
        if (element.type() != MatElement.MATRIX || path.length() > MAX_NAME) {
            throw new InvalidInputException("the file is damaged: an array should start here, and none does");
        }
        ByteBuffer parts = element.data();
        if (!parts.hasRemaining()) {
            VariableChoice.add(variables, new FileVariable.Other(path, "an empty array"));
            return;
        }
        int flags = MatElement.next(parts).numbers().index(0, 0, Integer.MAX_VALUE);
        int kind = flags & 0xFF;
        Shape shape =
                kind == OPAQUE_CLASS ? Shape.of() : shape(MatElement.next(parts).numbers());
        String name = path + MatElement.next(parts).text();
        if (name.isEmpty()) {
            return; // MATLAB keeps the state of its objects in an array with no name.
        }
        if (kind == STRUCT_CLASS) {
            visitFields(parts, name, shape, depth);
        } else if (kind == CELL_CLASS) {
            for (int k = 1; parts.hasRemaining(); k++) {
                visit(MatElement.next(parts), name + "{" + k + "}", depth + 1);
            }
        } else {
            VariableChoice.add(variables, leaf(name, flags, shape, parts));
        }
    }

    private void visitFields(ByteBuffer parts, String name, Shape shape, int depth) {
        int width = MatElement.next(parts).numbers().index(0, 0, MAX_NAME);
        String names = MatElement.next(parts).text();
        int count = width == 0 ? 0 : names.length() / width;
        for (int k = 0; count > 0 && parts.hasRemaining(); k++) {
            String field = names.substring(k % count * width, (k % count + 1) * width) + '\0';
            String owner = shape.size() == 1 ? name : name + "(" + (k / count + 1) + ")";
            visit(MatElement.next(parts), owner + "." + field.substring(0, field.indexOf('\0')), depth + 1);
        }
    }

    private FileVariable leaf(String name, int flags, Shape shape, ByteBuffer parts) {
        int kind = flags & 0xFF;
        if (kind == CHAR_CLASS) {
            return new FileVariable.Text(
                    name, () -> rows(MatElement.next(view(parts)).text(), shape));
        }
        if (kind == SPARSE_CLASS) {
            return new FileVariable.Numeric(name, shape, () -> sparse(view(parts), flags, shape));
        }
        if (kind < DOUBLE_CLASS || kind > UINT64_CLASS) {
            return new FileVariable.Other(name, "a MATLAB object; convert it with double() or table2array()");
        }
        return new FileVariable.Numeric(name, shape, (part, gaps) -> {
            ByteBuffer rest = view(parts);
            return values(MatElement.next(rest).numbers(), rest, flags).dense(part, true, gaps, options);
        });
    }

    private ComplexMatrix sparse(ByteBuffer parts, int flags, Shape shape) {
        NumberBuffer indices = MatElement.next(parts).numbers();
        NumberBuffer starts = MatElement.next(parts).numbers();
        MatElement data = MatElement.next(parts);
        // MATLAB writes the values of a logical matrix as bytes, but may tag them as doubles.
        boolean bytes = (flags & LOGICAL_FLAG) != 0
                && data.numbers().size() < starts.index((int) shape.axis(1), 0, indices.size());
        NumberBuffer re = bytes ? NumberBuffer.of(data.data(), NumberType.BOOLEAN) : data.numbers();
        return values(re, parts, flags).compressedColumns(shape, starts, indices, options);
    }

    private static BinaryValues values(NumberBuffer re, ByteBuffer rest, int flags) {
        return new BinaryValues(
                re, (flags & COMPLEX_FLAG) == 0 ? null : MatElement.next(rest).numbers());
    }

    /** Splits the characters of a matrix, stored by columns, into its rows without their padding. */
    private static List<String> rows(String characters, Shape shape) {
        int count = (int) Math.max(1, Math.min(shape.axis(0), characters.length()));
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StringBuilder row = new StringBuilder();
            for (int k = i; k < characters.length(); k += count) {
                row.append(characters.charAt(k));
            }
            rows.add(row.toString().stripTrailing());
        }
        return rows;
    }

    private static Shape shape(NumberBuffer axes) {
        if (axes.size() < 2 || axes.size() > Shape.MAX_AXES) {
            throw new InvalidInputException("the file is damaged: an array has " + axes.size() + " axes");
        }
        long[] lengths = new long[axes.size()];
        Arrays.setAll(lengths, k -> axes.index(k, 0, Integer.MAX_VALUE));
        return Shape.of(lengths);
    }

    private static ByteBuffer view(ByteBuffer parts) {
        return parts.slice().order(parts.order());
    }
}
