package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.stream.IntStream;

/** The sums of two PD matrices are a closed set, because they are described by patterns. */
public final class PdSumClosed implements Claim {
    private static final Variant ROWS_ONLY = Variant.twin("at most two nonzero entries in each row is enough");
    private static final Variant LARGER = Variant.twin("membership passes to larger patterns");
    private static final Variant ONE_PERMUTATION =
            Variant.twin("the sums are the matrices whose pattern lies in one permutation");

    static final Variant ONE_TERM = Variant.twin("the first of the two terms is enough");

    @Override
    public Statement statement() {
        return Statement.of(
                        "pd-sum-closed",
                        "PD + PD is closed",
                        Source.PAPER,
                        "Proposition 2.6",
                        "The sums of two PD matrices form a closed subset of $\\mathbb{C}^{n \\times n}$. Whether $A$ belongs"
                                + " depends on its pattern alone: it does if and only if no row or column has more than two"
                                + " nonzero entries. So membership passes to smaller patterns.")
                .withCaveats(
                        "The checks at single sizes cover the statement about patterns, which goes beyond the paper's. Closedness follows,"
                                + " because the pattern of a limit lies within the patterns of all but finitely many terms.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXHAUSTIVE,
                        "every pattern: a search through all pairs of permutations against the count in each line,"
                                + " and against a decomposition that is built and added up again",
                        1,
                        4,
                        4)
                .enumerated(n -> Sparsity.all(n).map(SparseInstances::numbered), PdSumClosed::law)
                .refuting(ROWS_ONLY, ONE_PERMUTATION, ONE_TERM, LARGER)
                .orUndecided());
    }

    public static <T> Outcome law(Matrix<T> a, Variant variant) {
        Sparsity pattern = Sparsity.of(a);
        boolean member = PdSum.recognise(a).isPresent();
        int longest = variant.is(ROWS_ONLY) ? pattern.longestRow() : pattern.longestLine();
        boolean covered =
                variant.is(ONE_PERMUTATION) ? Subspaces.coveredAtDegree(pattern, 0) : Subspaces.coveredByTwo(pattern);
        return Outcome.require(member == (longest <= 2), "The count does not decide membership.")
                .and(() -> Outcome.require(member == covered, "The search through all pairs disagrees."))
                .and(() -> member
                        ? isRecognised(a, variant).and(() -> neighboursBelong(pattern, variant.is(LARGER)))
                        : Outcome.VACUOUS)
                .given("A", a);
    }

    /** Holds if the matrix is decomposed into two PD matrices whose sum it is. */
    static <T> Outcome isRecognised(Matrix<T> b, Variant variant) {
        return PdSum.recognise(b)
                .map(sum -> Outcome.equal(
                        "B",
                        b,
                        "D_1P_1 + D_2P_2",
                        variant.is(ONE_TERM) ? sum.first().toMatrix() : sum.toMatrix()))
                .orElseGet(() ->
                        Outcome.fails("$B$ is not a sum of two PD matrices.").given("B", b));
    }

    /** Tries each pattern that has one position more, or one fewer. */
    private static Outcome neighboursBelong(Sparsity pattern, boolean larger) {
        int n = pattern.size();
        return Outcome.require(
                IntStream.range(0, n * n)
                        .filter(k -> pattern.has(k / n, k % n) != larger)
                        .allMatch(k -> Subspaces.coveredByTwo(
                                Sparsity.of(n, (i, j) -> pattern.has(i, j) != (i * n + j == k)))),
                "Changing one position leads out of the set.");
    }
}
