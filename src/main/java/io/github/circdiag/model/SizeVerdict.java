package io.github.circdiag.model;

import java.util.Locale;

/** What was found of a user's claim at one size. */
public enum SizeVerdict {
    /** It is true for every value: with indeterminate entries, or in every case. */
    PROVED,
    /** It is true, in exact arithmetic, in the random and special cases that were tried. */
    HOLDS,
    /** A counterexample was confirmed in characteristic 0, with no rounding. */
    REFUTED,
    /** No case was found that is defined and meets the assumptions. */
    NO_CASE,
    /** The time ran out, or an error occurred. */
    UNDECIDED;

    /** Returns the name that reports use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
