package io.github.circdiag.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Outcome;
import net.jqwik.api.Assume;

/** Turns a law's outcome into a property's. */
public final class Laws {
    private Laws() {}

    /** Fails on a counterexample. A vacuous instance is discarded, so that jqwik fails if too few are left. */
    public static void assertHolds(Outcome outcome) {
        Assume.that(!outcome.isVacuous());
        assertThat(outcome.counterexample()).isEmpty();
    }

    /** Fails unless the instance is a counterexample. */
    public static void assertFails(Outcome outcome) {
        Assume.that(!outcome.isVacuous());
        assertThat(outcome.counterexample()).isPresent();
    }
}
