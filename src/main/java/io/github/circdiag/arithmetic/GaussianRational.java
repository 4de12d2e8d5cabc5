package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.BigInteger;

/** An element (re + i·im) / denominator of ℚ(i), in lowest terms with a positive denominator. */
public record GaussianRational(BigInteger re, BigInteger im, BigInteger denominator) {
    public GaussianRational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = denominator.equals(BigInteger.ONE) ? denominator : commonFactor(re, im, denominator);
        if (!common.equals(BigInteger.ONE)) {
            re = re.divide(common);
            im = im.divide(common);
            denominator = denominator.divide(common);
        }
    }

    /** Returns the greatest common divisor, with the denominator's sign. Longs are much the quicker where they suffice. */
    private static BigInteger commonFactor(BigInteger re, BigInteger im, BigInteger denominator) {
        if (Math.max(Math.max(re.bitLength(), im.bitLength()), denominator.bitLength()) < Long.SIZE - 1) {
            long common = gcd(gcd(denominator.longValue(), re.longValue()), im.longValue());
            return BigInteger.valueOf(common * denominator.signum());
        }
        return denominator.gcd(re).gcd(im).multiply(BigInteger.valueOf(denominator.signum()));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    public static GaussianRational of(long re, long im) {
        return of(re, im, 1);
    }

    public static GaussianRational of(long re, long im, long denominator) {
        return new GaussianRational(BigInteger.valueOf(re), BigInteger.valueOf(im), BigInteger.valueOf(denominator));
    }

    public static GaussianRational of(Complex value) {
        int scale = Math.max(0, Math.max(value.re().scale(), value.im().scale()));
        return new GaussianRational(
                value.re().setScale(scale).unscaledValue(),
                value.im().setScale(scale).unscaledValue(),
                value.denominator().multiply(BigInteger.TEN.pow(scale)));
    }

    public Complex toComplex() {
        return new Complex(new BigDecimal(re), new BigDecimal(im), denominator);
    }

    @Override
    public String toString() {
        return join(fraction(re), fraction(im));
    }

    private String fraction(BigInteger numerator) {
        BigInteger common = numerator.gcd(denominator);
        return numerator.divide(common) + (common.equals(denominator) ? "" : "/" + denominator.divide(common));
    }

    /** Writes a complex number from the texts of its parts. */
    static String join(String real, String imaginary) {
        if (imaginary.equals("0")) {
            return real;
        }
        boolean negative = imaginary.startsWith("-");
        String size = negative ? imaginary.substring(1) : imaginary;
        String term = size.equals("1") ? "i" : size.contains("/") ? "(" + size + ")i" : size + "i";
        if (real.equals("0")) {
            return (negative ? "-" : "") + term;
        }
        return real + (negative ? " - " : " + ") + term;
    }
}
