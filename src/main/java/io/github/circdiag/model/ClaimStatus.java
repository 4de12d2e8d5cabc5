package io.github.circdiag.model;

/** The status of a claim, as {@code circdiag verify} reports it. */
public enum ClaimStatus {
    /** No check failed. This covers only the sizes that were run, unless the evidence is formal. */
    HOLDS,
    REFUTED,
    /** A built-in claim that its source quotes from elsewhere, and that nothing checks. */
    CITED,
    /** The time ran out, an error occurred, or no case met the assumptions. */
    UNDECIDED
}
