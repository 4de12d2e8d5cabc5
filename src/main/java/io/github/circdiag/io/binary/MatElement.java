package io.github.circdiag.io.binary;

import io.github.circdiag.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A tagged data element of a level 5 MAT-file (MathWorks, "MAT-File Format", chapter 1).
 *
 * @param type the data type's code
 * @param data a view of its bytes
 */
record MatElement(int type, ByteBuffer data) {
    static final int INT8 = 1;
    static final int UINT8 = 2;
    static final int INT32 = 5;
    static final int UINT32 = 6;
    static final int DOUBLE = 9;
    static final int INT64 = 12;
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;
    static final int UTF8 = 16;
    static final int UTF16 = 17;

    /** Takes the next element from a buffer, with its padding. */
    static MatElement next(ByteBuffer from) {
        ByteBuffer tag = DeclaredBytes.take(from, 8);
        int first = tag.getInt();
        if (first >>> 16 != 0) {
            return new MatElement(first & 0xFFFF, DeclaredBytes.take(tag, first >>> 16));
        }
        ByteBuffer data = DeclaredBytes.take(from, Integer.toUnsignedLong(tag.getInt()));
        if (first != COMPRESSED) {
            DeclaredBytes.take(from, Math.min(-data.limit() & 7, from.remaining()));
        }
        return new MatElement(first, data);
    }

    NumberBuffer numbers() {
        return NumberBuffer.of(
                data,
                switch (type) {
                    case INT8 -> NumberType.INT8;
                    case UINT8, UTF8 -> NumberType.UINT8;
                    case 3 -> NumberType.INT16;
                    case 4, UTF16 -> NumberType.UINT16;
                    case INT32 -> NumberType.INT32;
                    case UINT32, 18 -> NumberType.UINT32;
                    case 7 -> NumberType.FLOAT32;
                    case DOUBLE -> NumberType.FLOAT64;
                    case INT64 -> NumberType.INT64;
                    case 13 -> NumberType.UINT64;
                    default -> throw new InvalidInputException("the file is damaged: unknown data type " + type);
                });
    }

    String text() {
        if (type == UTF8) {
            return StandardCharsets.UTF_8.decode(data.duplicate()).toString();
        }
        NumberBuffer codes = numbers();
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < codes.size(); k++) {
            text.append((char) (int) codes.get(k));
        }
        return text.toString();
    }
}
