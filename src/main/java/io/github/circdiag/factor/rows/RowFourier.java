package io.github.circdiag.factor.rows;

/** A mask and then a Fourier transform, down every column of a {@link RowBlock}. Several threads may share a plan. */
public sealed interface RowFourier permits MixedRadixRows, BluesteinRows {
    /** Returns the plan with the fewest loops for columns of length n. */
    static RowFourier of(int n) {
        return MixedRadixRows.loops(n) <= BluesteinRows.loops(n) ? new MixedRadixRows(n) : new BluesteinRows(n);
    }

    /** Returns a block of zeros that this plan can transform. */
    RowBlock newBlock(int width);

    /**
     * Replaces each column x by Φ·diag(mask)·x, where Φ has the entries e^(−2πijk/n), with no factor 1/n either way.
     *
     * @param mask real and imaginary parts in turn
     * @param conjugateMask whether to use the mask's conjugate
     * @param inverse whether to use Φ's conjugate
     */
    void transform(RowBlock block, double[] mask, boolean conjugateMask, boolean inverse);
}
