package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.stream.Stream;

/** The monomial matrices form a group that is closed under the conjugate transpose. */
public final class MonomialGroup implements Claim {
    private static final Variant SUM = Variant.twin("closed under sums too");
    private static final Variant UNITARY = Variant.twin("the inverse is the conjugate transpose");
    private static final Variant COMMUTATIVE = Variant.twin("$AB = BA$");
    private static final Variant TRANSPOSED = Variant.twin("$A^* = A^T$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "monomial-group",
                        "The monomial group",
                        Source.PAPER,
                        "Definition 2.1",
                        "Call a matrix monomial if it is a permutation matrix times an invertible diagonal matrix. If $A$"
                                + " and $B$ are monomial, then so are $AB$, $A^{-1}$ and $A^*$.")
                .restingOn("commutation");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXACT,
                        "dense products, inverses and adjoints against those computed on $D$ and $P$",
                        1,
                        8,
                        24)
                .sampled(
                        10,
                        (n, random) -> Lists.tabulate(2, k -> SparseInstances.pdMatrix(n, random, Samples::nonzero)),
                        (pair, variant) -> law(pair.get(0), pair.get(1), variant))
                .refuting(SUM, COMMUTATIVE, UNITARY, TRANSPOSED)
                .orUndecided());
    }

    public static <T> Outcome law(PdMatrix<T> a, PdMatrix<T> b, Variant variant) {
        if (!a.isMonomial() || !b.isMonomial()) {
            return Outcome.VACUOUS;
        }
        Matrix<T> left = a.toMatrix();
        Matrix<T> right = b.toMatrix();
        Matrix<T> inverse = Elimination.inverse(left).orElseThrow();
        return Outcome.all(Stream.of(variant.is(SUM) ? left.plus(right) : left.times(right), inverse, left.adjoint())
                        .map(Sparsity::of)
                        .map(pattern -> Outcome.require(
                                pattern.dimension() == a.size() && pattern.longestLine() == 1,
                                "A result is not monomial.")))
                .and(() -> Outcome.equal(
                        "AB", left.times(right), "DP", (variant.is(COMMUTATIVE) ? b.times(a) : a.times(b)).toMatrix()))
                .and(() -> Outcome.equal(
                        "A^{-1}", inverse, "DP", (variant.is(UNITARY) ? a.adjoint() : a.inverse()).toMatrix()))
                .and(() -> Outcome.equal(
                        "A^*",
                        variant.is(TRANSPOSED) ? left.transpose() : left.adjoint(),
                        "DP",
                        a.adjoint().toMatrix()))
                .given("B", right)
                .given("A", left);
    }
}
