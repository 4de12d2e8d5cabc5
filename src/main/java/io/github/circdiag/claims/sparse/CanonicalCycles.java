package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.CycleForm;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.function.Function;

/** The canonical form of a sum of two PD matrices, and the dimension of its subspace. */
public final class CanonicalCycles implements Claim {
    private static final Variant ONE_CYCLE = Variant.twin("$P$ is always a single cyclic shift");
    private static final Variant FULL_DIMENSION = Variant.twin("the dimension is always $2n$");
    private static final Variant SWAPPED = Variant.twin("the two diagonals of each block change places");

    @Override
    public Statement statement() {
        return Statement.of(
                        "cycle-form",
                        "The canonical form by cycles",
                        Source.PAPER,
                        "Theorem 2.7",
                        "Let $\\mathcal{D}$ be the diagonal matrices. For permutations $P_1$ and $P_2$ there are permutations"
                                + " $Q_1$ and $Q_2$ with $\\mathcal{D}P_1 + \\mathcal{D}P_2 = Q_1(\\mathcal{D} + \\mathcal{D}P)Q_2$,"
                                + " where $P = S_1 \\oplus \\dots \\oplus S_k$ is a direct sum of cyclic shifts. This subspace has"
                                + " dimension $2n$ if and only if no $S_j$ has size 1.")
                .restingOn("commutation");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every pair $P_1, P_2$: the form is built, and has the same pattern and entries",
                                1,
                                4,
                                5)
                        .enumerated(SparseInstances::everyPair, CanonicalCycles::law)
                        .refuting(ONE_CYCLE, SWAPPED, FULL_DIMENSION)
                        .orUndecided(),
                Check.of(Kind.EXACT, "the same for random sums, with zeros among their entries", 1, 12, 40)
                        .sampled(
                                10,
                                (n, random) -> SparseInstances.pdSum(n, random, Samples::small),
                                CanonicalCycles::law)
                        .refuting(ONE_CYCLE, SWAPPED, FULL_DIMENSION)
                        .orUndecided());
    }

    public static <T> Outcome law(PdSum<T> sum, Variant variant) {
        Field<T> field = sum.field();
        int n = sum.size();
        CycleForm<T> form = CycleForm.of(sum);
        Permutation p = Permutation.shifts(variant.is(ONE_CYCLE) ? List.of(n) : form.cycleLengths());
        Matrix<T> first = diagonal(field, form, CycleForm.Block::a);
        Matrix<T> second = diagonal(field, form, CycleForm.Block::b);
        Matrix<T> middle = variant.is(SWAPPED)
                ? second.plus(first.times(p.toMatrix(field)))
                : first.plus(second.times(p.toMatrix(field)));
        Sparsity subspace = Sparsity.spanning(
                List.of(sum.first().permutation(), sum.second().permutation()));
        boolean full = variant.is(FULL_DIMENSION) || !form.cycleLengths().contains(1);
        Matrix<T> a = sum.toMatrix();
        return Outcome.require(
                        subspace.equals(Sparsity.ofPolynomials(form.left(), p, 1, form.right())),
                        "The two subspaces differ.")
                .and(() -> Outcome.equal(
                        "A",
                        a,
                        "Q_1(D_1 + D_2P)Q_2",
                        form.left()
                                .toMatrix(field)
                                .times(middle)
                                .times(form.right().toMatrix(field))))
                .and(() -> Outcome.require(
                        full == (subspace.dimension() == 2 * n), "The dimension is " + subspace.dimension() + "."))
                .given("A", a);
    }

    private static <T> Matrix<T> diagonal(
            Field<T> field, CycleForm<T> form, Function<CycleForm.Block<T>, List<T>> part) {
        return Matrix.diagonal(
                field, form.blocks().stream().map(part).flatMap(List::stream).toList());
    }
}
