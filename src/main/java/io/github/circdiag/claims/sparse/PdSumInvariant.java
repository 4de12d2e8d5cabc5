package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.List;
import java.util.stream.Stream;

/** The sums of two PD matrices are invariant under permutation equivalence, but form no group. */
public final class PdSumInvariant implements Claim {
    private static final Variant ANY_EQUIVALENCE =
            Variant.twin("invariant under any invertible factors, such as $I + 2S$");
    private static final Variant FROM_TWO = Variant.twinAtSomeSize("no group already for $n = 2$");
    private static final Variant FROM_FIVE = Variant.twin("a group up to $n = 4$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "pd-sum-invariant",
                        "PD + PD is invariant, but no group",
                        Source.PAPER,
                        "Section 2",
                        "If $A$ is a sum of two PD matrices, then so is $Q_1AQ_2$ for all permutations $Q_1$ and $Q_2$. For"
                                + " $n \\ge 3$, the invertible sums are closed neither under products nor under inverses.")
                .restingOn("commutation")
                .withUnstatedHypothesis(
                        "The paper does not restrict $n$. For $n \\le 2$ every matrix is such a sum, and the invertible ones are a group.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every pair $P_1, P_2$: the sum is recognised again after the shift or a swap, which"
                                        + " generate all permutations, is applied on either side",
                                1,
                                4,
                                5)
                        .enumerated(SparseInstances::everyPair, PdSumInvariant::law)
                        .refuting(ANY_EQUIVALENCE, PdSumClosed.ONE_TERM)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "the square and the inverse of $I + 2S$ are such sums only for $n \\le 2$",
                                1,
                                10,
                                40)
                        .once((n, variant) -> groupLaw(shear(GaussianField.QI, n), variant))
                        .refuting(FROM_TWO, FROM_FIVE)
                        .orUndecided());
    }

    public static <T> Outcome law(PdSum<T> sum, Variant variant) {
        int n = sum.size();
        Field<T> field = sum.field();
        Matrix<T> a = sum.toMatrix();
        Permutation swap = Permutation.of(Lists.tabulate(n, j -> j < 2 && n > 1 ? 1 - j : j));
        return Outcome.all(Stream.of(
                                variant.is(ANY_EQUIVALENCE) ? shear(field, n) : Matrix.shift(field, n, 1),
                                swap.toMatrix(field))
                        .flatMap(q -> Stream.of(q.times(a), a.times(q)))
                        .map(b -> PdSumClosed.isRecognised(b, variant)))
                .given("A", a);
    }

    /** The matrix has the full pattern of I + S. */
    public static <T> Outcome groupLaw(Matrix<T> a, Variant variant) {
        boolean closed = a.rows() < (variant.is(FROM_TWO) ? 2 : variant.is(FROM_FIVE) ? 5 : 3);
        return Elimination.inverse(a)
                .map(inverse -> Outcome.all(Stream.of(a.times(a), inverse)
                                .map(b -> Outcome.require(
                                                PdSum.recognise(b).isPresent() == closed,
                                                "$B$ is " + (closed ? "not " : "") + "a sum of two PD matrices.")
                                        .given("B", b)))
                        .given("A", a))
                .orElse(Outcome.VACUOUS);
    }

    private static <T> Matrix<T> shear(Field<T> field, int n) {
        return Matrix.identity(field, n).plus(Matrix.shift(field, n, 1).scaled(field.of(2)));
    }
}
