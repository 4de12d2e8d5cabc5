package io.github.circdiag.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An exact complex number, (re + i·im) / denominator. Decimals, and so all doubles, have denominator 1.
 *
 * <p>{@link #equals} compares the three parts as written, as {@link BigDecimal#equals} does.
 *
 * @param re the real part's numerator
 * @param im the imaginary part's numerator
 * @param denominator a positive integer
 */
public record Complex(BigDecimal re, BigDecimal im, BigInteger denominator) {
    public static final Complex ZERO = of(BigDecimal.ZERO, BigDecimal.ZERO);

    public Complex {
        if (denominator.signum() <= 0) {
            throw new InvalidInputException("a denominator must be positive, but this one is " + denominator);
        }
    }

    /** Returns the decimal number re + i·im. */
    public static Complex of(BigDecimal re, BigDecimal im) {
        return new Complex(re, im, BigInteger.ONE);
    }

    /** Returns exactly the binary number re + i·im, whose parts must be finite. */
    public static Complex of(double re, double im) {
        return of(new BigDecimal(re), new BigDecimal(im));
    }

    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    /** Returns whether {@link #re} and {@link #im} are the number's parts, with nothing to divide by. */
    public boolean isDecimal() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Returns the real part, rounded. */
    public BigDecimal real(MathContext precision) {
        return quotient(re, precision);
    }

    /** Returns the imaginary part, rounded. */
    public BigDecimal imaginary(MathContext precision) {
        return quotient(im, precision);
    }

    /** Returns the nearest double to the real part: infinite or zero if that is out of range. */
    public double realAsDouble() {
        return NearestDouble.of(isDecimal() ? re : real(MathContext.DECIMAL128));
    }

    /** Returns the nearest double to the imaginary part: infinite or zero if that is out of range. */
    public double imaginaryAsDouble() {
        return NearestDouble.of(isDecimal() ? im : imaginary(MathContext.DECIMAL128));
    }

    private BigDecimal quotient(BigDecimal numerator, MathContext precision) {
        return isDecimal() ? numerator.round(precision) : numerator.divide(new BigDecimal(denominator), precision);
    }
}
