package io.github.circdiag.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
    /** Yes, or done. */
    static final int YES = 0;

    /** No: an unexpected status, a refuted word, a false certificate, a singular system. It outranks undecided. */
    static final int NO = 1;

    static final int BAD_INPUT = 2;
    static final int UNDECIDED = 3;
    static final int INTERNAL_ERROR = 70;

    private Exit() {}
}
