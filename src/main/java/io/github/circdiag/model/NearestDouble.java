package io.github.circdiag.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a decimal to the nearest double, much faster than JDK 17's {@link BigDecimal#doubleValue}.
 *
 * <p>The product of the digits and the power of ten is formed in double-double arithmetic, to a relative error below
 * 2^-100. If that leaves the rounding in doubt, the JDK decides.
 */
final class NearestDouble {
    /** Up to here, neither half of a double-double product leaves the normal range. */
    private static final int MAX_SCALE = 270;

    private record Power(double high, double low) {}

    /** Filled on demand. Threads may race, since a record's fields are final. */
    private static final @Nullable Power[] POWERS = new Power[2 * MAX_SCALE + 1];

    private NearestDouble() {}

    static double of(BigDecimal value) {
        BigInteger digits = value.unscaledValue().abs();
        return digits.bitLength() > Long.SIZE
                ? value.doubleValue()
                : value.signum() * of(digits.longValue(), value.scale());
    }

    /** Returns the double nearest to digits·10^-scale, where {@code digits} is unsigned. */
    static double of(long digits, int scale) {
        if (digits == 0) {
            return 0;
        }
        if (scale >= -MAX_SCALE && scale <= MAX_SCALE) {
            double upper = (double) (digits >>> 32) * 0x1p32;
            double lower = (double) (digits & 0xFFFFFFFFL);
            double high = upper + lower;
            double low = lower - (high - upper);
            Power power = power(scale);
            double product = high * power.high();
            double rest = Math.fma(high, power.high(), -product) + (high * power.low() + low * power.high());
            double doubt = product * 0x1p-95;
            double result = product + (rest - doubt);
            if (result == product + (rest + doubt)) {
                return result;
            }
        }
        return Double.parseDouble(Long.toUnsignedString(digits) + "e" + -(long) scale);
    }

    private static Power power(int scale) {
        Power power = POWERS[scale + MAX_SCALE];
        if (power == null) {
            BigDecimal exact = BigDecimal.valueOf(1, scale);
            double high = exact.doubleValue();
            power = new Power(high, exact.subtract(new BigDecimal(high)).doubleValue());
            POWERS[scale + MAX_SCALE] = power;
        }
        return power;
    }
}
