package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists the arrays of a level 4 MAT-file (MathWorks, "MAT-File Format", chapter 1), in either byte order. */
final class Mat4 {
    private static final int HEADER = 20;
    private static final int MAX_NAME = 4096;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private Mat4() {}

    /** The format has no magic number, but its first five integers can be little else. */
    static boolean matches(InputBytes source) {
        return startsArray(ByteBuffer.wrap(source.start()));
    }

    static List<FileVariable> variables(InputBytes source, ReadOptions options) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(source.readAllBytes());
        List<FileVariable> variables = new ArrayList<>();
        while (file.hasRemaining()) {
            if (!startsArray(file)) {
                throw new InvalidInputException("the file is damaged: no array starts at byte " + file.position());
            }
            VariableChoice.add(variables, next(file, options));
        }
        return variables;
    }

    /** Says whether a header comes next, and if so gives the buffer its byte order. */
    private static boolean startsArray(ByteBuffer file) {
        int at = file.position();
        for (int machine = 0; machine < 2 && file.remaining() >= HEADER; machine++) {
            file.order(machine == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int code = file.getInt(at) - 1000 * machine;
            boolean known = code >= 0 && code / 10 < TYPES.size() && code % 10 <= 2;
            boolean sized = file.getInt(at + 4) >= 0 && file.getInt(at + 8) >= 0 && file.getInt(at + 12) >>> 1 == 0;
            if (known && sized && file.getInt(at + 16) > 1 && file.getInt(at + 16) <= MAX_NAME) {
                return true;
            }
        }
        return false;
    }

    private static FileVariable next(ByteBuffer file, ReadOptions options) {
        int code = file.getInt() % 1000;
        int rows = file.getInt();
        int columns = file.getInt();
        boolean complex = file.getInt() == 1;
        String name = StandardCharsets.ISO_8859_1
                .decode(DeclaredBytes.take(file, file.getInt()))
                .toString()
                .replace("\0", "");
        NumberType type = TYPES.get(code / 10);
        ReadLimits.requireBytes((long) rows * columns);
        long length = (long) rows * columns * type.bytes;
        NumberBuffer re = NumberBuffer.of(DeclaredBytes.take(file, length), type);
        if (code % 10 == 2) {
            return sparse(name, re, rows, columns, options);
        }
        BinaryValues values =
                new BinaryValues(re, complex ? NumberBuffer.of(DeclaredBytes.take(file, length), type) : null);
        Shape shape = Shape.of(rows, columns);
        return code % 10 == 1
                ? new FileVariable.Other(name, "text")
                : new FileVariable.Numeric(name, shape, (part, gaps) -> values.dense(part, true, gaps, options));
    }

    /** A sparse matrix is a table of row, column, real and perhaps imaginary part. Its last row has the sizes. */
    private static FileVariable sparse(String name, NumberBuffer table, int height, int width, ReadOptions options) {
        if (height < 1 || width < 3 || width > 4) {
            throw new InvalidInputException("the file is damaged: a sparse matrix is stored in " + width + " columns");
        }
        int count = height - 1;
        int rows = table.index(count, 0, Integer.MAX_VALUE);
        int columns = table.index(height + count, 0, Integer.MAX_VALUE);
        return new FileVariable.Numeric(name, Shape.of(rows, columns), () -> {
            ReadLimits.entries(rows, columns, options);
            int[] places = new int[count];
            Arrays.setAll(
                    places, k -> (table.index(k, 1, rows) - 1) * columns + table.index(height + k, 1, columns) - 1);
            return new BinaryValues(
                            table.slice(2 * height, 1, count), width == 4 ? table.slice(3 * height, 1, count) : null)
                    .scattered(rows, columns, places, options);
        });
    }
}
