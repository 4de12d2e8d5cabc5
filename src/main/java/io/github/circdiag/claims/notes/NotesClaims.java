package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package, in the order of their source. */
public final class NotesClaims {
    private NotesClaims() {}

    public static List<Claim> all() {
        return List.of(new CirculantColumns());
    }
}
