package io.github.circdiag.accurate.fitting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A real vector of exact numbers mᵢ·radix^eᵢ, laid out for fast exact inner products. A mantissa is a sum of longs,
 * the l-th of weight 10^(18·l). Doubles, in radix 2, need just one.
 */
final class Limbs {
    private static final int LIMB_DIGITS = 18;
    private static final BigInteger LIMB = BigInteger.TEN.pow(LIMB_DIGITS);
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private final int radix;
    private final List<long[]> layers = new ArrayList<>();

    /** For each layer, the rows in which it is not zero. The upper layers are often sparse. */
    private final List<int[]> supports = new ArrayList<>();

    private final int[] exponents;
    private int lowest = Integer.MAX_VALUE;
    private int highest = Integer.MIN_VALUE;
    private int top = Integer.MIN_VALUE;

    private Limbs(int radix, int size) {
        this.radix = radix;
        this.exponents = new int[size];
    }

    static Limbs zero(int radix, int size) {
        return new Limbs(radix, size);
    }

    static Limbs binary(int size, IntToDoubleFunction entry) {
        Limbs limbs = new Limbs(2, size);
        for (int i = 0; i < size; i++) {
            double value = entry.applyAsDouble(i);
            if (value != 0) {
                int top = Math.getExponent(value) + 1;
                long mantissa = (long) Math.scalb(value, 53 - top);
                int zeros = Long.numberOfTrailingZeros(mantissa);
                limbs.layer(0)[i] = mantissa >> zeros;
                limbs.place(i, top - 53 + zeros, top);
            }
        }
        return limbs.indexed();
    }

    static Limbs decimal(int size, IntFunction<BigDecimal> entry) {
        Limbs limbs = new Limbs(10, size);
        for (int i = 0; i < size; i++) {
            BigDecimal value = entry.apply(i);
            if (value.signum() != 0) {
                BigInteger rest = value.unscaledValue();
                int layer = 0;
                while (rest.bitLength() >= Long.SIZE) {
                    BigInteger[] split = rest.divideAndRemainder(LIMB);
                    limbs.layer(layer++)[i] = split[1].longValue();
                    rest = split[0];
                }
                limbs.layer(layer)[i] = rest.longValue();
                limbs.place(i, -value.scale(), value.precision() - value.scale());
            }
        }
        return limbs.indexed();
    }

    private Limbs indexed() {
        for (long[] layer : layers) {
            int[] rows = new int[layer.length];
            int count = 0;
            for (int i = 0; i < layer.length; i++) {
                rows[count] = i;
                count += layer[i] == 0 ? 0 : 1;
            }
            supports.add(Arrays.copyOf(rows, count));
        }
        return this;
    }

    private long[] layer(int index) {
        if (index == layers.size()) {
            layers.add(new long[exponents.length]);
        }
        return layers.get(index);
    }

    private void place(int i, int exponent, int entryTop) {
        exponents[i] = exponent;
        lowest = Math.min(lowest, exponent);
        highest = Math.max(highest, exponent);
        top = Math.max(top, entryTop);
    }

    /** Returns how many longs an entry takes, which is 0 for the zero vector. */
    int depth() {
        return layers.size();
    }

    /** Returns the exponent of a power of the radix just above every entry; the least int for the zero vector. */
    int top() {
        return top;
    }

    /** Returns the lowest exponent of an entry; the greatest int for the zero vector. */
    int lowest() {
        return lowest;
    }

    int exponent(int i) {
        return exponents[i];
    }

    BigInteger mantissa(int i) {
        BigInteger mantissa = BigInteger.ZERO;
        for (int l = depth() - 1; l >= 0; l--) {
            mantissa = mantissa.multiply(LIMB).add(BigInteger.valueOf(layers.get(l)[i]));
        }
        return mantissa;
    }

    /** Returns the entries over radix^scale, for a scale of at least {@link #top}, each to a few roundings. */
    double[] toDoubles(int scale) {
        double[] values = new double[exponents.length];
        for (int l = 0; l < depth(); l++) {
            long[] layer = layers.get(l);
            int offset = lowest + LIMB_DIGITS * l - scale;
            double[] weights = new double[highest - lowest + 1];
            Arrays.setAll(weights, k -> Math.pow(radix, k + offset));
            for (int i = 0; i < values.length; i++) {
                values[i] += layer[i] == 0 ? 0 : (double) layer[i] * weights[exponents[i] - lowest];
            }
        }
        return values;
    }

    /** Returns the inner product with a vector of the same size and radix, exactly. */
    BigDecimal dot(Limbs other) {
        ExactSum sum = new ExactSum(radix);
        for (int l = 0; l < depth(); l++) {
            for (int k = 0; k < other.depth(); k++) {
                long[] bins = supports.get(l).length <= other.supports.get(k).length
                        ? bins(l, other, k)
                        : other.bins(k, this, l);
                for (int bin = 0; bin < bins.length; bin++) {
                    sum.add(
                            BigInteger.valueOf(bins[bin]).shiftLeft(32 * (bin % 4)),
                            lowest + other.lowest + bin / 4 + LIMB_DIGITS * (l + k));
                }
            }
        }
        return sum.total();
    }

    /** Sums the 128-bit products by exponent, each in four 32-bit pieces, so that 2³¹ of them need no carry. */
    private long[] bins(int layer, Limbs other, int otherLayer) {
        long[] x = layers.get(layer);
        long[] y = other.layers.get(otherLayer);
        long[] bins = new long[4 * (highest - lowest + other.highest - other.lowest + 1)];
        int base = lowest + other.lowest;
        for (int i : supports.get(layer)) {
            if (y[i] != 0) {
                long low = x[i] * y[i];
                long high = Math.multiplyHigh(x[i], y[i]);
                int bin = 4 * (exponents[i] + other.exponents[i] - base);
                bins[bin] += low & LOW_HALF;
                bins[bin + 1] += low >>> 32;
                bins[bin + 2] += high & LOW_HALF;
                bins[bin + 3] += high >> 32;
            }
        }
        return bins;
    }
}
