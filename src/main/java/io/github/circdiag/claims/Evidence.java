package io.github.circdiag.claims;

import io.github.circdiag.claims.kit.Kind;
import java.util.List;

/**
 * What one check did in this run.
 *
 * @param kind the kind of evidence
 * @param description what was compared with what
 * @param sizes the sizes at which some instance met the hypotheses
 * @param cases how many instances met them
 * @param twins the wrong twins that the same instances refuted
 */
public record Evidence(Kind kind, String description, List<Integer> sizes, long cases, List<RefutedTwin> twins) {
    /** A wrong twin, and the size at which it fell. */
    public record RefutedTwin(String description, int n) {}
}
