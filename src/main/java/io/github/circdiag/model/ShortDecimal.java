package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A short decimal that rounds back to a given double. Java 17's own conversion takes longer than a small factorization. */
final class ShortDecimal {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private ShortDecimal() {}

    static BigDecimal of(double value) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        double size = Math.abs(value);
        double reach = 0.49999999 * (size - Math.nextDown(size));
        // The first scale gives 14 or 15 digits, and the last at least 17, which always suffice.
        int first = 13 - (int) Math.floor(Math.getExponent(size) * Math.log10(2));
        for (int scale = first; scale >= 0 && scale < POWERS.length && scale <= first + 3; scale++) {
            double high = value * POWERS[scale];
            long whole = (long) high;
            double rest = (high - (double) whole) + Math.fma(value, POWERS[scale], -high);
            if (Math.abs(rest - Math.rint(rest)) < reach * POWERS[scale]) {
                return trimmed(whole + (long) Math.rint(rest), scale);
            }
        }
        return BigDecimal.valueOf(value);
    }

    private static BigDecimal trimmed(long digits, int scale) {
        return scale > 0 && digits % 10 == 0 ? trimmed(digits / 10, scale - 1) : BigDecimal.valueOf(digits, scale);
    }
}
