package io.github.circdiag.conjecture;

import java.util.function.DoubleSupplier;

/** The coordinates of a certificate's point: nonzero residues from SplitMix64, as docs/certificates.md specifies. */
final class PointGenerator implements DoubleSupplier {
    private long state;

    PointGenerator(long seed) {
        this.state = seed;
    }

    /** Returns the next coordinate, reduced. */
    @Override
    public double getAsDouble() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        mixed ^= mixed >>> 31;
        // The unsigned remainder, from the upper 63 bits and the last one.
        long modulus = Residues.PRIME - 1;
        long remainder = ((mixed >>> 1) % modulus * 2 + (mixed & 1)) % modulus;
        return Residues.reduce((double) (1 + remainder));
    }
}
