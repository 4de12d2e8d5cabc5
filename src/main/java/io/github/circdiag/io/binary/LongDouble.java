package io.github.circdiag.io.binary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A C long double: the 80 bits of x86, or IEEE binary128 as on ARM Linux.
 *
 * @param significand the signed integer significand, with its leading bit
 * @param biased the biased exponent
 * @param precision the bits of a normal significand
 */
record LongDouble(BigInteger significand, int biased, int precision) {
    private static final int BIAS = 16383;
    private static final int ALL_ONES = 0x7FFF;

    static LongDouble at(ByteBuffer data, int at, NumberType type) {
        boolean quadruple = type == NumberType.FLOAT128;
        byte[] bytes = new byte[quadruple ? 16 : 10];
        for (int k = 0; k < bytes.length; k++) {
            bytes[bytes.length - 1 - k] =
                    data.get(at + (data.order() == ByteOrder.BIG_ENDIAN ? type.bytes - 1 - k : k));
        }
        int biased = (bytes[0] & 0x7F) << 8 | (bytes[1] & 0xFF);
        BigInteger size = new BigInteger(1, bytes, 2, bytes.length - 2);
        if (quadruple && biased != 0) {
            size = size.setBit(112);
        }
        return new LongDouble(bytes[0] < 0 ? size.negate() : size, biased, quadruple ? 113 : 64);
    }

    /**
     * Tells which of the two kinds fills a buffer, since NumPy gives both one name and leaves x86's padding undefined.
     * Read as x86, binary128 gives malformed numbers, wild exponents or nothing but zeros.
     */
    static NumberType kindOf(ByteBuffer data) {
        int votes = 0;
        for (int at = 0; at + 16 <= data.limit(); at += 16) {
            LongDouble extended = at(data, at, NumberType.EXTENDED128);
            if (extended.biased != 0 && extended.significand.abs().bitLength() != 64) {
                return NumberType.FLOAT128;
            }
            if (extended.isOrdinary()) {
                votes++;
            } else if (at(data, at, NumberType.FLOAT128).isOrdinary()) {
                votes--;
            }
        }
        return votes < 0 ? NumberType.FLOAT128 : NumberType.EXTENDED128;
    }

    boolean isFinite() {
        return biased != ALL_ONES;
    }

    double asDouble() {
        return isFinite() ? exact().doubleValue() : Double.NaN;
    }

    BigDecimal exact() {
        if (significand.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int zeros = significand.getLowestSetBit();
        BigInteger odd = significand.shiftRight(zeros);
        int exponent = Math.max(biased, 1) - BIAS - (precision - 1) + zeros;
        return exponent >= 0
                ? new BigDecimal(odd.shiftLeft(exponent))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    /** Returns whether the number is not zero and is in the range of doubles. */
    private boolean isOrdinary() {
        return Math.abs(biased - BIAS) <= 1074;
    }
}
