package io.github.circdiag.factor.rows;

import io.github.circdiag.classic.DoubleFourier;
import java.util.stream.IntStream;

/**
 * Bluestein's transform, for a length with a large prime factor. Since 2jk = j² + k² − (k − j)², it is a convolution
 * between two chirps, which two transforms of a power of two give.
 */
final class BluesteinRows implements RowFourier {
    private final int n;
    private final int padded;
    private final MixedRadixRows inner;
    private final int[] reversal;

    /** e^(−πik²/n), and zeros up to the padded length. */
    private final double[] chirp;

    /** The transform of the chirp's conjugate, over the padded length. */
    private final double[] response;

    BluesteinRows(int n) {
        this.n = n;
        padded = padded(n);
        inner = new MixedRadixRows(padded);
        reversal = IntStream.range(0, n).map(k -> (n - k) % n).toArray();
        chirp = new double[2 * padded];
        response = new double[2 * padded];
        for (int k = 0; k < n; k++) {
            double angle = -Math.PI * (double) ((long) k * k % (2L * n)) / n;
            chirp[2 * k] = StrictMath.cos(angle);
            chirp[2 * k + 1] = StrictMath.sin(angle);
            for (int at : new int[] {k, (padded - k) % padded}) {
                response[2 * at] = chirp[2 * k] / padded;
                response[2 * at + 1] = -chirp[2 * k + 1] / padded;
            }
        }
        new DoubleFourier(padded).forward(response);
    }

    /** See {@link MixedRadixRows#loops}. */
    static double loops(int n) {
        return 2 * MixedRadixRows.loops(padded(n)) + padded(n);
    }

    private static int padded(int n) {
        return 2 * Integer.highestOneBit(2 * n - 1);
    }

    @Override
    public RowBlock newBlock(int width) {
        return new RowBlock(n, padded, width);
    }

    @Override
    public void transform(RowBlock block, double[] mask, boolean conjugateMask, boolean inverse) {
        for (int i = 0; i < n; i++) {
            double imaginary = conjugateMask ? -mask[2 * i + 1] : mask[2 * i + 1];
            Butterflies.scale(block.re[i], block.im[i], mask[2 * i], imaginary, block.width);
        }
        block.clear(n, padded);
        inner.transform(block, chirp, false, false);
        inner.transform(block, response, false, true);
        block.scale(chirp, 1);
        if (inverse) {
            block.reorder(reversal);
        }
    }
}
