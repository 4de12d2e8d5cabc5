package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.CycleForm;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.stream.IntStream;

/** The canonical form of Theorem 2.7, for polynomials of any degree. */
public final class PolynomialCycles implements Claim {
    private static final Variant ONE_CYCLE = Variant.twin("$P$ may be taken to be a single cyclic shift");

    @Override
    public Statement statement() {
        return Statement.of(
                        "polynomial-cycle-form",
                        "Polynomial subspaces by cycles",
                        Source.PAPER,
                        "(3.2)",
                        "Every subspace $P_1\\{p(P) : \\deg p \\le j\\}P_2$, with permutations $P$, $P_1$ and $P_2$ and diagonal"
                                + " coefficients, is also one in which $P$ is a direct sum of cyclic shifts, with the same $j$.")
                .restingOn("cycle-form");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXHAUSTIVE,
                        "every $P$ and every $j < n$, with $P_1 = P_2 = I$: the new permutations are built, and the patterns compared",
                        1,
                        6,
                        8)
                .enumerated(Permutation::all, PolynomialCycles::law)
                .refuting(ONE_CYCLE)
                .orUndecided());
    }

    public static Outcome law(Permutation p, Variant variant) {
        int n = p.size();
        Permutation identity = Permutation.identity(n);
        CycleForm<Long> form = CycleForm.of(SparseInstances.numbered(identity, p));
        Permutation shifts = Permutation.shifts(variant.is(ONE_CYCLE) ? List.of(n) : form.cycleLengths());
        return Outcome.all(IntStream.range(0, n).mapToObj(degree -> {
            Sparsity pattern = Sparsity.ofPolynomials(identity, p, degree, identity);
            return SparseInstances.showing(
                    pattern,
                    Outcome.require(
                            pattern.equals(Sparsity.ofPolynomials(form.left(), shifts, degree, form.right())),
                            "The subspaces differ at degree " + degree + "."));
        }));
    }
}
