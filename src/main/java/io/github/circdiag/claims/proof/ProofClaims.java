package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package: the paper's conjecture, then the steps of its proof, then what follows from it. */
public final class ProofClaims {
    private ProofClaims() {}

    public static List<Claim> all() {
        return List.of(
                new RankCriterion(),
                new Conjecture(),
                new ConjectureOptimal(),
                new EveryMatrix(),
                new ThreeFactorsFail(),
                new TangentLimit(),
                new PairCondition(),
                new LemmaA(),
                new LemmaB(),
                new LemmaC(),
                new LimitFunctional(),
                new BlockReduction(),
                new FewestFactors(),
                new InvertibleProducts(),
                new PhaseMasks());
    }
}
