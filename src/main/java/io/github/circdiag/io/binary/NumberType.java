package io.github.circdiag.io.binary;

import java.math.BigDecimal;
import java.nio.ByteBuffer;

/** The binary encodings of a real number. */
public enum NumberType {
    BOOLEAN(1),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    /** Four bits of exponent, three of fraction, and no infinity. */
    FLOAT8_E4M3(1),
    /** The upper byte of a {@link #FLOAT16}. */
    FLOAT8_E5M2(1),
    /** The upper half of a {@link #FLOAT32}. */
    BFLOAT16(2),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8),
    /** The 80 bits of x86, padded to 12 bytes. */
    EXTENDED96(12),
    /** The 80 bits of x86, padded to 16 bytes. */
    EXTENDED128(16),
    FLOAT128(16);

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the number at a byte offset, rounded if {@link #fitsDouble} does not hold. */
    double asDouble(ByteBuffer data, int at) {
        return switch (this) {
            case BOOLEAN -> data.get(at) == 0 ? 0 : 1;
            case INT8 -> data.get(at);
            case UINT8 -> data.get(at) & 0xFF;
            case INT16 -> data.getShort(at);
            case UINT16 -> data.getChar(at);
            case INT32 -> data.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
            case INT64 -> (double) data.getLong(at);
            case UINT64 ->
                data.getLong(at) >= 0
                        ? (double) data.getLong(at)
                        : exact(data, at).doubleValue();
            case FLOAT8_E4M3 -> quarter(data.get(at));
            case FLOAT8_E5M2 -> half((data.get(at) & 0xFF) << 8);
            case BFLOAT16 -> Float.intBitsToFloat(data.getChar(at) << 16);
            case FLOAT16 -> half(data.getChar(at));
            case FLOAT32 -> data.getFloat(at);
            case FLOAT64 -> data.getDouble(at);
            case EXTENDED96, EXTENDED128, FLOAT128 ->
                LongDouble.at(data, at, this).asDouble();
        };
    }

    /** Returns true only if {@link #asDouble} loses nothing. */
    boolean fitsDouble(ByteBuffer data, int at) {
        return switch (this) {
            case INT64 -> data.getLong(at) >= -(1L << 53) && data.getLong(at) <= 1L << 53;
            case UINT64 -> data.getLong(at) >>> 53 == 0;
            default -> bytes <= Double.BYTES;
        };
    }

    boolean isFinite(ByteBuffer data, int at) {
        return bytes > Double.BYTES ? LongDouble.at(data, at, this).isFinite() : Double.isFinite(asDouble(data, at));
    }

    /** Returns the finite number at a byte offset. */
    BigDecimal exact(ByteBuffer data, int at) {
        return switch (this) {
            case INT64 -> BigDecimal.valueOf(data.getLong(at));
            case UINT64 -> new BigDecimal(Long.toUnsignedString(data.getLong(at)));
            case EXTENDED96, EXTENDED128, FLOAT128 ->
                LongDouble.at(data, at, this).exact();
            default -> new BigDecimal(asDouble(data, at));
        };
    }

    private static double quarter(byte bits) {
        if ((bits & 0x7F) == 0x7F) {
            return Double.NaN;
        }
        int exponent = (bits >> 3) & 0xF;
        double size = Math.scalb((double) ((bits & 7) + (exponent == 0 ? 0 : 8)), Math.max(exponent, 1) - 10);
        return bits < 0 ? -size : size;
    }

    private static double half(int bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        if (exponent == 0x1F) {
            return fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        double size = Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return bits >> 15 == 0 ? size : -size;
    }
}
