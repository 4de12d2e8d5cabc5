package io.github.circdiag.claims.factoring;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package, in the order of their source. */
public final class FactoringClaims {
    private FactoringClaims() {}

    public static List<Claim> all() {
        return List.of(
                new BidiagonalInverse(),
                new AlphaCondition(),
                new TridiagonalProduct(),
                new RecursionPolynomial(),
                new RecursionNewton(),
                new LinearFactor(),
                new ShiftFactors(),
                new ScalarFactors(),
                new FactorSystem(),
                new FactorCount(),
                new DirectRoute(),
                new CirculantInverse(),
                new MainTheorem(),
                new DoublyStochastic());
    }
}
