package io.github.circdiag.accurate;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;

/**
 * Estimates how far the rounding of the data moves a deconvolution, at whatever precision that is computed. To first order,
 * the error of x solves C·δx = δy − δv ∗ x. Independent errors have a flat spectrum, so their root mean square is multiplied
 * by that of 1/|λ|.
 */
public final class InheritedError {
    /** The largest of many errors is about this many times their root mean square. */
    private static final double PEAK = 3;

    /** A kernel with fewer digits, such as 0.25 0.5 0.25, counts as exact. */
    private static final int LEAST_KERNEL_DIGITS = 4;

    private InheritedError() {}

    /** Returns the estimate for any entry, given log₁₀ of the root mean square of 1/|λ|. */
    public static BigDecimal of(ComplexVector kernel, ComplexVector signal, ComplexVector solution, double log10Gain) {
        DataRounding taps = DataRounding.of(kernel);
        double fromKernel = taps.whole() || taps.digits() < LEAST_KERNEL_DIGITS
                ? Double.NEGATIVE_INFINITY
                : taps.log10Noise()
                        + Math.log10(kernel.size()) / 2
                        + DataRounding.of(solution).log10Size();
        double log = Math.max(DataRounding.of(signal).log10Noise(), fromKernel) + log10Gain + Math.log10(PEAK);
        return Double.isFinite(log) ? Digits.estimate(log / Log10.OF_TWO) : BigDecimal.ZERO;
    }

    /** Returns a cut-off that leaves the signal half of its digits: the root of its relative noise, as a power of ten. */
    public static BigDecimal cutoff(ComplexVector signal) {
        DataRounding rounding = DataRounding.of(signal);
        double log = (rounding.log10Noise() - rounding.log10Size()) / 2;
        return BigDecimal.ONE.scaleByPowerOfTen(Double.isFinite(log) ? (int) Math.min(-1, Math.round(log)) : -8);
    }
}
