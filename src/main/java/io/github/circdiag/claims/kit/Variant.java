package io.github.circdiag.claims.kit;

/**
 * A reading of a claim: the one stated, or a wrong twin with, say, a flipped sign or a dropped hypothesis.
 *
 * @param description how the twin differs, as prose with LaTeX between dollar signs
 * @param eachParity whether it must fall at both parities of the size, which often take different code
 */
public record Variant(String description, boolean eachParity) {
    public static final Variant STATED = new Variant("as stated", false);

    /** Returns a twin that must fall at an odd and at an even size, if the check has cases of both. */
    public static Variant twin(String description) {
        return new Variant(description, true);
    }

    /** Returns a twin that is wrong at some sizes only, such as one that moves a lower bound on n. */
    public static Variant twinAtSomeSize(String description) {
        return new Variant(description, false);
    }

    public boolean is(Variant other) {
        return equals(other);
    }
}
