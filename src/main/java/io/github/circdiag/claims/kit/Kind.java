package io.github.circdiag.claims.kit;

import java.util.Locale;

/** The kinds of evidence, from strongest to weakest. All but the first cover only the sizes that were run. */
public enum Kind {
    FORMAL("a theorem for all sizes, checked by Coq with no axiom"),
    SYMBOLIC("both sides derived with indeterminate entries; their difference is zero"),
    EXHAUSTIVE("every case of the stated sizes"),
    EXACT("chosen or random instances over ℚ(i) or a prime field, with no rounding"),
    NUMERIC("floating point at two precisions, with the error falling as the precision rises"),
    MEASURED("counted operations or measured errors over growing sizes");

    private final String meaning;

    Kind(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** Returns the name that reports use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
