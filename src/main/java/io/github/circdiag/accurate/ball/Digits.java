package io.github.circdiag.accurate.ball;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding to significant digits, and the limits on digits and exponents. */
public final class Digits {
    /** Enough to tell any two doubles apart. */
    public static final int DEFAULT = 17;

    public static final int MAX = 1000;

    /** An input may have digits at most this many places from the decimal point. */
    static final int MAX_PLACES = 10_000;

    /** Digits beyond those asked for, so that the final rounding is right, at a tie as well. */
    static final int GUARD = 8;

    private Digits() {}

    /** Returns the count, which must be from 1 to {@link #MAX}. */
    public static int checked(int digits) {
        if (digits < 1 || digits > MAX) {
            throw new InvalidInputException("the number of digits must be from 1 to " + MAX + ", but is " + digits);
        }
        return digits;
    }

    /** Refuses a vector with an entry beyond {@link #MAX_PLACES}. */
    public static void requireModerate(String name, ComplexVector vector) {
        for (int k = 0; k < vector.size() && !vector.isDoublePrecision(); k++) {
            moderateEntry(name, vector, k);
        }
    }

    /** Returns entry k, unless it is beyond {@link #MAX_PLACES}. */
    public static Complex moderateEntry(String name, ComplexVector vector, int k) {
        Complex value = vector.get(k);
        if (!isModerate(value.re())
                || !isModerate(value.im())
                || value.denominator().bitLength() > MAX_PLACES * Ball.BITS_PER_DIGIT) {
            throw new InvalidInputException("entry " + (k + 1) + " of " + name + " has digits more than " + MAX_PLACES
                    + " places from the decimal point, which is the limit");
        }
        return value;
    }

    private static boolean isModerate(BigDecimal part) {
        return part.signum() == 0
                || (part.scale() <= MAX_PLACES && (long) part.precision() - part.scale() <= MAX_PLACES);
    }

    /** Rounds both parts of a decimal number at one place, which leaves the larger with this many digits. */
    public static Complex round(Complex value, int digits) {
        BigDecimal larger = value.re().abs().max(value.im().abs());
        int scale = digits - larger.precision() + larger.scale();
        return Complex.of(round(value.re(), scale, digits), round(value.im(), scale, digits));
    }

    /** Rounds the centre of a ball in the same way. Its first digits are right if it has {@link #bitsFor} them. */
    public static Complex round(Ball value, int digits) {
        return round(value.toComplex(digits + GUARD), digits);
    }

    /** Returns the bits with which a ball's radius is below 10⁻⁸ of a unit in the last of these digits. */
    public static double bitsFor(int digits) {
        return (digits + GUARD + 1) * Ball.BITS_PER_DIGIT;
    }

    /** Rounds to this many significant digits. */
    public static BigDecimal round(BigDecimal value, int digits) {
        return round(value, digits - value.precision() + value.scale(), digits);
    }

    /** Rounds to a scale and drops trailing zeros, but writes 100 rather than 1E+2 where those zeros are known. */
    public static BigDecimal round(BigDecimal value, int scale, int digits) {
        if (value.precision() - value.scale() < -scale) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = value.setScale(scale, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.precision() - rounded.scale() <= digits ? rounded.setScale(0) : rounded;
    }

    /** Returns 2 to this power, with two digits. */
    public static BigDecimal estimate(double log2) {
        return round(Log10.toDecimal(log2 * Log10.OF_TWO, RoundingMode.HALF_EVEN), 2);
    }
}
