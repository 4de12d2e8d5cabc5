package io.github.circdiag.model;

/** Seeds for everything that is random. */
public final class Seeds {
    /** The seed when none is given. */
    public static final long DEFAULT = 1;

    private Seeds() {}
}
