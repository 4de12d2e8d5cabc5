package io.github.circdiag.checker;

/** The stream of nonzero residues that a certificate's seed stands for. */
final class SplitMix {
    private final long p;
    private long state;

    SplitMix(long seed, long p) {
        this.state = seed;
        this.p = p;
    }

    long[] next(int count) {
        long[] values = new long[count];
        for (int k = 0; k < count; k++) {
            state += 0x9E3779B97F4A7C15L;
            long z = state;
            z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
            z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
            values[k] = 1 + Long.remainderUnsigned(z ^ (z >>> 31), p - 1);
        }
        return values;
    }
}
