package io.github.circdiag.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** A growing list of decimals with at most 19 digits, in ten bytes each. A position that was never set holds zero. */
final class PackedDecimals {
    private static final int MAX_SCALE = Short.MAX_VALUE / 2;

    /** The unscaled magnitudes, unsigned. */
    private long[] digits = new long[0];

    /** Twice the scale, plus one for a negative number. */
    private short[] tags = new short[0];

    /** Stores a value if it fits, and says whether it did. */
    boolean set(int k, BigDecimal value) {
        int scale = value.scale();
        if (value.signum() == 0 && scale == 0) {
            return true;
        }
        BigInteger magnitude = value.unscaledValue().abs();
        if (magnitude.bitLength() > Long.SIZE || scale < -MAX_SCALE || scale > MAX_SCALE) {
            return false;
        }
        if (k >= digits.length) {
            digits = Arrays.copyOf(digits, k + k / 2 + 16);
            tags = Arrays.copyOf(tags, digits.length);
        }
        digits[k] = magnitude.longValue();
        tags[k] = (short) (2 * scale + (value.signum() < 0 ? 1 : 0));
        return true;
    }

    BigDecimal get(int k) {
        if (k >= digits.length) {
            return BigDecimal.ZERO;
        }
        BigDecimal magnitude = digits[k] >= 0
                ? BigDecimal.valueOf(digits[k], tags[k] >> 1)
                : new BigDecimal(BigInteger.valueOf(digits[k] & Long.MAX_VALUE).setBit(63), tags[k] >> 1);
        return (tags[k] & 1) == 0 ? magnitude : magnitude.negate();
    }

    double getAsDouble(int k) {
        if (k >= digits.length) {
            return 0;
        }
        double magnitude = NearestDouble.of(digits[k], tags[k] >> 1);
        return (tags[k] & 1) == 0 ? magnitude : -magnitude;
    }
}
