package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * The x of least norm among those that minimise ‖C(v)·x − y‖.
 *
 * @param signal x
 * @param killed the frequencies j, from 0 to n − 1, at which Σₖ vₖ·e^(−2πijk/n) vanishes; x has none of them
 * @param condition the largest modulus of that sum over the smallest, at the other frequencies, to two digits
 */
public record Deconvolution(Signal signal, List<Integer> killed, BigDecimal condition) {
    public Deconvolution {
        killed = List.copyOf(killed);
    }
}
