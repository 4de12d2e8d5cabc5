package io.github.circdiag.language.syntax;

/** The limits of the language. A text beyond one of them is refused before any work. */
public final class ClaimLimits {
    /** Characters in a file. */
    public static final int TEXT = 200_000;

    /** Characters in a name or an id. */
    public static final int NAME = 64;

    /** Characters in a title. */
    public static final int TITLE = 200;

    /** Statements in a claim. */
    public static final int STATEMENTS = 200;

    /** Brackets and signs inside each other. */
    public static final int NESTING = 50;

    /** Operations applied to each other's results, those of definitions included. */
    public static final int DEPTH = 400;

    /** The largest n. */
    public static final int SIZE = 500;

    /** Entries of one matrix. */
    public static final int ENTRIES = 1_000_000;

    /** The absolute value of an exponent. */
    public static final int EXPONENT = 100_000;

    /** Integers in a range. */
    public static final int RANGE = 100_000;

    /** The absolute value of a range's ends. */
    public static final int INTEGER = 1_000_000_000;

    /** Decimal digits of a number, be it written out or computed. */
    public static final int DIGITS = 40_000;

    /** Operations of a claim once its ranges are written out, over all its sizes. */
    public static final int STEPS = 10_000_000;

    private ClaimLimits() {}
}
