package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Magnitudes beyond the range of a double, held as their logarithms to base 10. Zero is −∞. */
public final class Log10 {
    public static final double OF_TWO = Math.log10(2);

    private Log10() {}

    /** Returns log₁₀|value|. */
    public static double of(BigDecimal value) {
        int exponent = value.precision() - value.scale();
        return exponent
                + Math.log10(Math.abs(value.round(MathContext.DECIMAL64)
                        .scaleByPowerOfTen(-exponent)
                        .doubleValue()));
    }

    /** Returns log₁₀ of a positive integer of any length. */
    public static double of(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - Long.SIZE);
        return Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * OF_TWO;
    }

    /** Returns log₁₀ of the modulus of entry k. */
    public static double of(ComplexVector vector, int k) {
        double square = vector.real(k) * vector.real(k) + vector.imaginary(k) * vector.imaginary(k);
        if (square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE) {
            return Math.log10(square) / 2;
        }
        if (vector.isDoublePrecision()) {
            return hypot(Math.log10(Math.abs(vector.real(k))), Math.log10(Math.abs(vector.imaginary(k))));
        }
        Complex value = vector.get(k);
        return hypot(of(value.re()), of(value.im())) - of(new BigDecimal(value.denominator()));
    }

    /** Returns log₁₀ of the largest modulus of an entry. */
    public static double largest(ComplexVector vector) {
        return IntStream.range(0, vector.size())
                .mapToDouble(k -> of(vector, k))
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** Returns log₁₀ of the Euclidean norm of the numbers with these logarithms. */
    public static double norm(double[] logs) {
        return Arrays.stream(logs).reduce(Double.NEGATIVE_INFINITY, Log10::hypot);
    }

    /** Returns log₁₀ √(x² + y²), given log₁₀ x and log₁₀ y. */
    public static double hypot(double a, double b) {
        double larger = Math.max(a, b);
        double smaller = Math.min(a, b);
        return smaller == Double.NEGATIVE_INFINITY
                ? larger
                : larger + Math.log10(1 + Math.pow(100, smaller - larger)) / 2;
    }

    /** Returns the number with this logarithm, rounded to two digits. */
    public static BigDecimal toDecimal(double log, RoundingMode rounding) {
        if (log == Double.NEGATIVE_INFINITY) {
            return BigDecimal.ZERO;
        }
        int exponent = (int) Math.floor(log);
        return BigDecimal.valueOf(Math.pow(10, log - exponent))
                .round(new MathContext(2, rounding))
                .scaleByPowerOfTen(exponent);
    }

    /** Writes a number for people, with two digits: 0, 2.5, 3.1e-14. */
    public static String format(BigDecimal value) {
        BigDecimal rounded = value.round(new MathContext(2)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 4
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
