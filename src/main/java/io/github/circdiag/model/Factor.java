package io.github.circdiag.model;

import java.util.Locale;

/**
 * A diagonal or circulant matrix.
 *
 * @param type which of the two it is
 * @param values the diagonal, or the circulant's first column
 */
public record Factor(Type type, ComplexVector values) {
    /** The two kinds of factor. */
    public enum Type {
        DIAGONAL,
        CIRCULANT;

        /** Returns the name that files use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
