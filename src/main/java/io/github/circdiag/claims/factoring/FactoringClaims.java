package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package, in the order of their source. */
public final class FactoringClaims {
    private FactoringClaims() {}

    public static List<Claim> all() {
        return List.of();
    }
}
