package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The result of trying to prove that an exact factorization lies near a given one, with factors of the same kinds.
 *
 * @param radius present if that is proved: a bound on the Euclidean distance between the two lists of all values, and
 *     so on the change of each value
 * @param relativeRadius a bound on the change of each value, relative to the largest value of its factor. Absent if
 *     nothing is proved, or a factor is zero
 * @param reason what the proof rests on, or why there is none. A failure does not show that no exact factorization exists
 */
public record FactorEnclosure(Optional<BigDecimal> radius, Optional<BigDecimal> relativeRadius, String reason) {
    /** Returns the result that proves nothing. */
    public static FactorEnclosure refused(String reason) {
        return new FactorEnclosure(Optional.empty(), Optional.empty(), reason);
    }

    public boolean certified() {
        return radius.isPresent();
    }
}
