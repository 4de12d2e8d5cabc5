package io.github.circdiag.model;

import java.util.Locale;

/** How the rank that decides a word is found. */
public enum RankMethod {
    /** {@link #BLOCKS} for the word of Conjecture 1 beyond n = 20, and {@link #JACOBIAN} otherwise. */
    AUTO,
    /** The Jacobian of the product, as in the paper. It takes any word, and O(n⁶) time. */
    JACOBIAN,
    /** A limit of the tangent space that splits into small blocks. It takes only Conjecture 1, and O(n⁴) time. */
    BLOCKS;

    /** Returns the name that files and the command line use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
