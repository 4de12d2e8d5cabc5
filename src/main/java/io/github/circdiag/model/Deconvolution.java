package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * The x of least norm among those that minimise ‖C(v)·x − y‖.
 *
 * @param signal x
 * @param killed the frequencies j, from 0 to n − 1, at which Σₖ vₖ·e^(−2πijk/n) vanishes, or is
 *     below the cut-off; x has none of them
 * @param condition the largest modulus of that sum over the smallest, at the other frequencies, to two digits
 * @param dataError an estimate of how far any entry of x is moved if the data was rounded at the last digit that it shows.
 *     More digits in the computation do not reduce it
 */
public record Deconvolution(Signal signal, List<Integer> killed, BigDecimal condition, BigDecimal dataError) {
    public Deconvolution {
        killed = List.copyOf(killed);
    }

    /** Makes a result for exact data. */
    public Deconvolution(Signal signal, List<Integer> killed, BigDecimal condition) {
        this(signal, killed, condition, BigDecimal.ZERO);
    }
}
