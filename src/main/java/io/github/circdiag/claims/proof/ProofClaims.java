package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package, in the order of their source. */
public final class ProofClaims {
    private ProofClaims() {}

    public static List<Claim> all() {
        return List.of();
    }
}
