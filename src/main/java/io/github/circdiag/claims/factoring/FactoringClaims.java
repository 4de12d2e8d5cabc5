package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of the paper's section 4, in its order. This package's two of section 2 are listed with that section. */
public final class FactoringClaims {
    private FactoringClaims() {}

    public static List<Claim> all() {
        return List.of(
                new TridiagonalProduct(),
                new RecursionPolynomial(),
                new RecursionNewton(),
                new LinearFactor(),
                new ShiftFactors(),
                new SubspaceFactors(),
                new ScalarFactors(),
                new FactorSystem(),
                new FactorCount(),
                new DirectRoute(),
                new CirculantInverse(),
                new MainTheorem(),
                new DoublyStochastic());
    }
}
