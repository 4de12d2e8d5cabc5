package io.github.circdiag.io.binary;

import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;

/**
 * A view of real numbers in a buffer.
 *
 * @param data the bytes, in their order
 * @param type their encoding
 * @param offset the first number's byte offset
 * @param stride the bytes from one number to the next
 * @param size how many there are
 */
public record NumberBuffer(ByteBuffer data, NumberType type, int offset, int stride, int size) {
    /** Views a whole buffer. */
    public static NumberBuffer of(ByteBuffer data, NumberType type) {
        return new NumberBuffer(data, type, 0, type.bytes, data.limit() / type.bytes);
    }

    /** Views {@code count} of these numbers: the one at {@code first}, and then every {@code step}-th. */
    NumberBuffer slice(int first, int step, int count) {
        return new NumberBuffer(data, type, at(first), step * stride, count);
    }

    double get(int k) {
        return type.asDouble(data, at(k));
    }

    BigDecimal exact(int k) {
        return type.exact(data, at(k));
    }

    boolean isFinite(int k) {
        return type.isFinite(data, at(k));
    }

    boolean fitDoubles() {
        for (int k = 0; k < size; k++) {
            if (!type.fitsDouble(data, at(k))) {
                return false;
            }
        }
        return true;
    }

    /** Returns number k, which must be there and be a whole number from {@code least} to {@code most}. */
    int index(int k, long least, long most) {
        double value = k < size ? get(k) : Double.NaN;
        if (!(value >= least && value <= Math.min(most, Integer.MAX_VALUE) && value == Math.rint(value))) {
            throw new InvalidInputException("the file is damaged: a size or an index is missing or out of range");
        }
        return (int) value;
    }

    private int at(int k) {
        return offset + k * stride;
    }
}
