package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A complex vector in double-double precision, about 32 digits, as parts of modulus at most about 1 times a power of
 * two. Entries more than 10³⁰⁰ times smaller than the largest become zero.
 */
final class DoubleDoubleVector {
    private static final MathContext DIGITS = new MathContext(40);
    private static final Map<Integer, Power> POWERS_OF_TEN = new ConcurrentHashMap<>();

    /** The leading doubles of the real and imaginary parts, in turn. */
    final double[] high;

    /** What the leading doubles leave over. */
    final double[] low;

    final int exponent;

    /** The indices of the entries that are not zero. */
    final int[] support;

    /** (high + low) · 2^exponent. */
    private record Power(double high, double low, int exponent) {}

    /** If {@code printed}, a double stands for the decimal that a text file shows for it. */
    DoubleDoubleVector(ComplexVector vector, boolean printed) {
        high = new double[2 * vector.size()];
        low = new double[high.length];
        int[] exponents = new int[high.length];
        int largest = Integer.MIN_VALUE;
        for (int k = 0; k < high.length; k += 2) {
            if (vector.isDoublePrecision() && !printed) {
                high[k] = vector.real(k / 2);
                high[k + 1] = vector.imaginary(k / 2);
            } else {
                Complex value = vector.printed(k / 2);
                exponents[k] = load(value.real(DIGITS), k);
                exponents[k + 1] = load(value.imaginary(DIGITS), k + 1);
            }
        }
        for (int k = 0; k < high.length; k++) {
            if (high[k] != 0) {
                largest = Math.max(largest, exponents[k] + Math.getExponent(high[k]));
            }
        }
        exponent = largest == Integer.MIN_VALUE ? 0 : largest;
        for (int k = 0; k < high.length; k++) {
            high[k] = Math.scalb(high[k], exponents[k] - exponent);
            low[k] = Math.scalb(low[k], exponents[k] - exponent);
        }
        support = IntStream.range(0, size())
                .filter(k -> high[2 * k] != 0 || high[2 * k + 1] != 0)
                .toArray();
    }

    /** Returns the values of each factor. */
    static List<DoubleDoubleVector> of(List<Factor> factors, boolean printed) {
        return factors.parallelStream()
                .map(factor -> new DoubleDoubleVector(factor.values(), printed))
                .toList();
    }

    int size() {
        return high.length / 2;
    }

    double log10Norm() {
        return Math.log10(Arrays.stream(high).map(part -> part * part).sum()) / 2 + exponent * Log10.OF_TWO;
    }

    /** Stores part k, and returns the power of two that it is to be multiplied by. */
    private int load(BigDecimal value, int k) {
        if (value.signum() == 0) {
            return 0;
        }
        Power digits = split(value.unscaledValue(), 0);
        Power scale = POWERS_OF_TEN.computeIfAbsent(-value.scale(), DoubleDoubleVector::powerOfTen);
        double product = digits.high() * scale.high();
        double error = Math.fma(digits.high(), scale.high(), -product)
                + digits.high() * scale.low()
                + digits.low() * scale.high();
        high[k] = product + error;
        low[k] = error - (high[k] - product);
        return digits.exponent() + scale.exponent();
    }

    private static Power powerOfTen(int power) {
        BigInteger five = BigInteger.valueOf(5).pow(Math.abs(power));
        int shift = five.bitLength() + 128;
        return power >= 0
                ? split(five, power)
                : split(BigInteger.ONE.shiftLeft(shift).divide(five), power - shift);
    }

    /** Returns the leading 106 bits of value · 2^exponent. */
    private static Power split(BigInteger value, int exponent) {
        if (value.bitLength() < Long.SIZE - 1) {
            long digits = value.longValue();
            return new Power((double) digits, (double) (digits - (long) (double) digits), exponent);
        }
        int dropped = value.bitLength() - 106;
        BigInteger leading = value.shiftRight(dropped);
        return new Power(
                Math.scalb((double) leading.shiftRight(53).longValue(), 53),
                (double) (leading.longValue() & ((1L << 53) - 1)),
                exponent + dropped);
    }
}
