package io.github.circdiag.claims.kit;

import java.util.Locale;

/** A claim's verdict. */
public enum Status {
    /** Every check passed, and refuted its wrong twins. */
    HOLDS,
    /** A check found a counterexample. */
    REFUTED,
    /** The source quotes it from elsewhere, and nothing here checks it. */
    CITED,
    /** A check threw, ran out of time, met no case or let a wrong twin pass, our solver failed, or a premise did. */
    UNDECIDED;

    /** Returns the name that reports use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
