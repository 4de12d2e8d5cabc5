package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.CycleForm;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;

/** Each cycle longer than 1 doubles the number of permutations in the subspace. */
public final class PermutationCount implements Claim {
    private static final Variant ALL_CYCLES = Variant.twin("$l$ counts the shifts of size 1 too");

    @Override
    public Statement statement() {
        return Statement.of(
                        "permutation-count",
                        "The permutations in a sum of two PD patterns",
                        Source.PAPER,
                        "Corollary 2.8",
                        "The subspace $\\mathcal{D}P_1 + \\mathcal{D}P_2$ contains exactly $2^l$ permutation matrices, where $l$"
                                + " is the number of cyclic shifts of size at least 2 in its canonical form.")
                .restingOn("cycle-form")
                .withMisprints(
                        "The proof calls the subspace $\\mathcal{W}$ without defining it. It is $\\mathcal{D} + \\mathcal{D}P$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every pair $P_1, P_2$: all $n!$ permutations are tried against the pattern",
                                1,
                                4,
                                5)
                        .enumerated(SparseInstances::everyPair, PermutationCount::law)
                        .refuting(ALL_CYCLES)
                        .orUndecided(),
                Check.of(Kind.EXHAUSTIVE, "the same for $P_1 = I$ and every $P_2$", 1, 6, 6)
                        .enumerated(
                                n -> Permutation.all(n).map(q -> SparseInstances.numbered(Permutation.identity(n), q)),
                                PermutationCount::law)
                        .refuting(ALL_CYCLES)
                        .orUndecided());
    }

    public static <T> Outcome law(PdSum<T> sum, Variant variant) {
        Sparsity pattern = Sparsity.spanning(
                List.of(sum.first().permutation(), sum.second().permutation()));
        long cycles = CycleForm.of(sum).cycleLengths().stream()
                .filter(length -> length > 1 || variant.is(ALL_CYCLES))
                .count();
        long count = Permutation.all(sum.size()).filter(pattern::contains).count();
        return SparseInstances.showing(
                pattern,
                Outcome.require(
                        count == 1L << cycles,
                        "The pattern has " + count + " permutations, but $l = " + cycles + "$."));
    }
}
