package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.factoring.AlphaCondition;
import io.github.circdiag.claims.factoring.BidiagonalInverse;
import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of the paper's sections 1 to 3, in its order. */
public final class SparseClaims {
    private SparseClaims() {}

    public static List<Claim> all() {
        return List.of(
                new AnyMatrixProduct(),
                new Commutation(),
                new MonomialGroup(),
                new MonomialMaximal(),
                new OrbitRecovery(),
                new NonsingularPattern(),
                new NonsingularPatternAsPrinted(),
                new PdSumLu(),
                new BlockPdSumLu(),
                new PdSumInvariant(),
                new PdSumClosed(),
                new PdSumSimilar(),
                new CanonicalCycles(),
                new PermutationCount(),
                new BlockDeterminant(),
                new BidiagonalInverse(),
                new ShiftExpansion(),
                new AlphaCondition(),
                new DcdDense(),
                new DcdInverse(),
                new PolynomialAlgebra(),
                new DegreeProduct(),
                new DegreeProductAsPrinted(),
                new PolynomialCycles(),
                new BandPattern(),
                new DegreeOfPatterns());
    }
}
