package io.github.circdiag.claims.kit;

/**
 * A reading of a claim: the one stated, or a wrong twin with, say, a flipped sign or a dropped hypothesis.
 *
 * @param description how the twin differs, as prose with LaTeX between dollar signs
 */
public record Variant(String description) {
    public static final Variant STATED = new Variant("as stated");

    public static Variant twin(String description) {
        return new Variant(description);
    }

    public boolean is(Variant other) {
        return equals(other);
    }
}
