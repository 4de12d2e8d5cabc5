package io.github.circdiag.accurate.exact;

import io.github.circdiag.arithmetic.GaussianRational;
import java.math.BigInteger;

/**
 * A prime p ≡ 1 (mod 4) between 2³⁰ and 2³¹, with an image of i. The two images ±i of a Gaussian integer give both of
 * its parts modulo p.
 *
 * @param p the prime
 * @param i a square root of −1 modulo p
 */
public record SplitPrime(int p, long i) {
    /** Each prime has more bits than this. */
    static final int BITS = 30;

    /** Returns the largest such prime. */
    public static SplitPrime first() {
        return below(Integer.MAX_VALUE - 2);
    }

    SplitPrime next() {
        return below(p);
    }

    private static SplitPrime below(int bound) {
        int p = bound - 4;
        while (!isPrime(p)) {
            p -= 4;
        }
        BigInteger modulus = BigInteger.valueOf(p);
        for (long base = 2; ; base++) {
            long root = BigInteger.valueOf(base)
                    .modPow(BigInteger.valueOf(p / 4), modulus)
                    .longValue();
            if (root * root % p == p - 1) {
                return new SplitPrime(p, root);
            }
        }
    }

    private static boolean isPrime(int odd) {
        for (int divisor = 3; (long) divisor * divisor <= odd; divisor += 2) {
            if (odd % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the same prime with the other image of i. */
    SplitPrime conjugate() {
        return new SplitPrime(p, p - i);
    }

    /** Returns the residue of a Gaussian integer. */
    public long of(GaussianRational integer) {
        if (!integer.denominator().equals(BigInteger.ONE)) {
            throw new IllegalArgumentException(integer + " is not a Gaussian integer");
        }
        return (of(integer.re()) + i * of(integer.im())) % p;
    }

    long of(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? Math.floorMod(value.longValue(), p)
                : value.mod(BigInteger.valueOf(p)).longValue();
    }

    /** Returns the inverse of a nonzero residue. */
    long inverse(long residue) {
        long result = 1;
        long square = residue;
        for (int rest = p - 2; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = result * square % p;
            }
            square = square * square % p;
        }
        return result;
    }

    /** Subtracts a multiple of one row of residues from another, from an index on, by Shoup's division-free product. */
    void subtractMultiple(long[] row, long multiple, long[] other, int from) {
        long quotient = (multiple << 32) / p;
        for (int k = from; k < row.length; k++) {
            long value = row[k] - (multiple * other[k] - ((quotient * other[k]) >>> 32) * p);
            value += (value >> 63) & p;
            row[k] = value + ((value >> 63) & p);
        }
    }
}
