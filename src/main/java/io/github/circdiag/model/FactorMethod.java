package io.github.circdiag.model;

import java.util.Locale;

/** The ways to factor a matrix. */
public enum FactorMethod {
    /** The paper's splitting into linear factors: any matrix, in at most 2n+1 factors. */
    LINEAR,
    /** n+1 factors, the fewest that a generic matrix can have. */
    MINIMAL,
    /** At most n+3 unitary factors, for a unitary matrix. */
    PHASE;

    /** Returns the name that files and the command line use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
