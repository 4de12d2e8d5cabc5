package io.github.circdiag.conjecture;

/**
 * Exact arithmetic modulo {@link #PRIME} on integers held in doubles. A value is <em>reduced</em> when its modulus is
 * at most {@link #BOUND}; it is then zero modulo the prime only if it is zero. The loops index all their arrays alike,
 * which lets the JIT compiler vectorise them.
 */
public final class Residues {
    /** The largest prime below 2²⁰. */
    public static final int PRIME = 1_048_573;

    /** Half the prime, plus what the rounding of the quotient in {@link #reduce(double)} can add. */
    static final long BOUND = PRIME / 2 + 4;

    /**
     * How many products of reduced values can be added, in any order, and then reduced with no rounding: every
     * partial sum, and the multiple of the prime that is taken off, stays within 2⁵³.
     */
    static final int MAX_PRODUCTS = (int) (((1L << 53) - BOUND) / (BOUND * BOUND));

    private static final double RECIPROCAL = 1.0 / PRIME;

    /** Adding and subtracting this rounds to the nearest integer. */
    private static final double ROUNDER = 0x1.8p52;

    private Residues() {}

    /** Returns a reduced value congruent to x, which is a sum of at most {@link #MAX_PRODUCTS} products. */
    static double reduce(double x) {
        return x - ((x * RECIPROCAL + ROUNDER) - ROUNDER) * PRIME;
    }

    static void reduce(double[] values, int length) {
        for (int j = 0; j < length; j++) {
            values[j] = reduce(values[j]);
        }
    }

    /** Multiplies reduced values by a reduced factor, and reduces. */
    static void scale(double[] values, double factor, int length) {
        for (int j = 0; j < length; j++) {
            values[j] = reduce(values[j] * factor);
        }
    }

    /** Multiplies reduced values entry by entry, and reduces. */
    static void multiply(double[] left, double[] right, double[] product) {
        for (int j = 0; j < product.length; j++) {
            product[j] = reduce(left[j] * right[j]);
        }
    }

    /** Adds one product to each entry, without reducing. */
    static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += factor * source[j];
        }
    }

    /** Returns the reduced inverse, by Euclid's algorithm. */
    static double inverse(double x) {
        int remainder = Math.floorMod((long) x, PRIME);
        if (remainder == 0) {
            throw new ArithmeticException("division by zero modulo " + PRIME);
        }
        int previous = PRIME;
        int coefficient = 1;
        int previousCoefficient = 0;
        while (remainder > 1) {
            int quotient = previous / remainder;
            int next = previous - quotient * remainder;
            previous = remainder;
            remainder = next;
            next = previousCoefficient - quotient * coefficient;
            previousCoefficient = coefficient;
            coefficient = next;
        }
        return reduce(coefficient);
    }
}
