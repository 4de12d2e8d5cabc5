package io.github.circdiag.accurate.exact;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Gaussian integers, rebuilt from their residues by the Chinese remainder theorem. */
final class RemainderLift {
    /** Real and imaginary parts in turn, each of less than half the modulus in size. */
    private final BigInteger[] parts;

    private BigInteger modulus = BigInteger.ONE;

    RemainderLift(int count) {
        parts = new BigInteger[2 * count];
        Arrays.fill(parts, BigInteger.ZERO);
    }

    /** Takes the residues under a new prime and under its conjugate. Returns whether any value changed. */
    boolean add(SplitPrime prime, long[] residues, long[] conjugates) {
        int p = prime.p();
        long half = prime.inverse(2);
        long halfOverI = prime.inverse(2 * prime.i() % p);
        long overModulus = prime.inverse(prime.of(modulus));
        boolean changed = false;
        for (int k = 0; k < parts.length; k++) {
            long wanted = k % 2 == 0
                    ? (residues[k / 2] + conjugates[k / 2]) % p * half % p
                    : (residues[k / 2] - conjugates[k / 2] + p) % p * halfOverI % p;
            long digit = (wanted - prime.of(parts[k]) + p) % p * overModulus % p;
            if (digit != 0) {
                parts[k] = parts[k].add(modulus.multiply(BigInteger.valueOf(digit > p / 2 ? digit - p : digit)));
                changed = true;
            }
        }
        modulus = modulus.multiply(BigInteger.valueOf(p));
        return changed;
    }

    /** Returns whether values below 2^bits in modulus are now determined. */
    boolean covers(double bits) {
        return modulus.bitLength() > bits + 2;
    }

    List<GaussianRational> values() {
        return Lists.tabulate(
                parts.length / 2, k -> new GaussianRational(parts[2 * k], parts[2 * k + 1], BigInteger.ONE));
    }
}
