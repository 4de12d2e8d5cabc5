package io.github.circdiag.accurate.ball;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A disc that is known to hold a complex number. Its centre is (re + i·im)·2^exponent.
 *
 * @param logCentre log₂ of the centre's modulus
 * @param logRadius log₂ of the radius, which is −∞ for an exact number
 */
public record Ball(BigInteger re, BigInteger im, int exponent, double logCentre, double logRadius) {
    public static final double EXACT = Double.NEGATIVE_INFINITY;
    public static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    private static final double LN2 = Math.log(2);

    /** Covers the rounding of the logarithms themselves. */
    private static final double SLACK = 1e-6;

    static Ball of(BigInteger re, BigInteger im, int exponent, double logRadius) {
        int dropped = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - 62);
        double x = re.shiftRight(dropped).doubleValue();
        double y = im.shiftRight(dropped).doubleValue();
        return new Ball(re, im, exponent, Math.log(x * x + y * y) / (2 * LN2) + dropped + exponent, logRadius);
    }

    /** Returns log₂(2ᵃ + 2ᵇ), rounded up. */
    public static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        double gap = Math.min(a, b) - larger;
        return larger + SLACK + (gap > -30 ? Math.log(1 + Math.exp(gap * LN2)) / LN2 : 0);
    }

    /** Returns log₂ of the largest modulus in the disc. */
    public double logUpper() {
        return logSum(logCentre, logRadius);
    }

    /** Returns whether the radius is below 2^(−bits) of the centre's modulus, which is then not zero. */
    public boolean hasBits(double bits) {
        return logRadius < logCentre - bits;
    }

    /** Returns false only if the disc keeps clear of zero. */
    public boolean mayBeZero() {
        return !hasBits(1);
    }

    /** Returns the centre, as an exact number. */
    public Ball centre() {
        return withLogRadius(EXACT);
    }

    /** Returns the disc times 2^power. */
    public Ball scaled(int power) {
        return new Ball(re, im, Math.addExact(exponent, power), logCentre + power, logRadius + power + SLACK);
    }

    public Ball withLogRadius(double value) {
        return new Ball(re, im, exponent, logCentre, value);
    }

    int bitLength() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** Returns the centre times 2^(−scale), which must be at most of moderate size. */
    public DoubleComplex toDouble(int scale) {
        int dropped = bitLength() - 62;
        return new DoubleComplex(
                Math.scalb(re.shiftRight(dropped).doubleValue(), exponent + dropped - scale),
                Math.scalb(im.shiftRight(dropped).doubleValue(), exponent + dropped - scale));
    }

    /** Returns the centre, right to a unit in the last of this many digits of each part. */
    Complex toComplex(int digits) {
        MathContext context = new MathContext(digits + 2);
        BigDecimal unit = BigDecimal.valueOf(2).pow(exponent, context);
        return Complex.of(new BigDecimal(re).multiply(unit, context), new BigDecimal(im).multiply(unit, context));
    }
}
