package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.structure.sparse.CycleForm;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;

/** The inverse of a sum of two monomial matrices, through its cycles and Theorem 2.10. */
public final class DcdInverse implements Claim {
    private static final Variant UNSWAPPED = Variant.twin("$X^{-1}CY^{-1}$, with the scalings in their old order");
    private static final Variant UNSIGNED = Variant.twin("$\\alpha^j$ in place of $(-\\alpha)^j$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "dcd-inverse",
                        "The inverse of a sum of two monomial matrices",
                        Source.PAPER,
                        "after Corollary 2.11",
                        "Let $A$ be a nonsingular sum of two monomial matrices, with the canonical form"
                                + " $Q_1(B_1 \\oplus \\dots \\oplus B_k)Q_2$. Then $A^{-1} = Q_2^T(B_1^{-1} \\oplus \\dots \\oplus B_k^{-1})Q_1^T$."
                                + " A block of size $m$ is $X(I + \\alpha S)Y$ by (2.10), and its inverse is $Y^{-1}CX^{-1}$, where $C$ is the"
                                + " circulant with first column $c_j = (-\\alpha)^j / (1 - (-\\alpha)^m)$, $j = 0, \\dots, m - 1$.")
                .restingOn("cycle-form", "alpha-condition", "circulant-inverse");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.NUMERIC,
                        "the inverse built from the blocks against the exact inverse by dense elimination",
                        1,
                        8,
                        24)
                .sampled(4, (n, random) -> SparseInstances.pdSum(n, random, Samples::nonzero), DcdInverse::law)
                .refuting(UNSWAPPED, UNSIGNED)
                .orUndecided());
    }

    public static Outcome law(PdSum<GaussianRational> sum, Variant variant) {
        Matrix<GaussianRational> a = sum.toMatrix();
        Optional<Matrix<GaussianRational>> exact = Elimination.inverse(a);
        if (exact.isEmpty() || !sum.first().isMonomial() || !sum.second().isMonomial()) {
            return Outcome.VACUOUS;
        }
        return Precisions.errorFalls("the error of the inverse", field -> {
                    CycleForm<Apcomplex> form =
                            CycleForm.of(new PdSum<>(rounded(field, sum.first()), rounded(field, sum.second())));
                    return new CycleForm<>(
                                    form.right().inverse(),
                                    form.blocks(),
                                    form.left().inverse())
                            .assemble(field, block -> inverse(field, block, variant))
                            .log10ErrorFrom(exact.get().map(field, field::of));
                })
                .given("A", a);
    }

    private static PdMatrix<Apcomplex> rounded(ApfloatField field, PdMatrix<GaussianRational> term) {
        return new PdMatrix<>(field, Lists.map(term.diagonal(), field::of), term.permutation());
    }

    private static Matrix<Apcomplex> inverse(ApfloatField field, CycleForm.Block<Apcomplex> block, Variant variant) {
        ShiftScaling<Apcomplex> scaling = ShiftScaling.principal(field, block.a(), block.b());
        Apcomplex negated = field.negate(scaling.alpha());
        Apcomplex ratio = variant.is(UNSIGNED) ? scaling.alpha() : negated;
        Apcomplex denominator = field.subtract(field.one(), field.power(negated, block.size()));
        Matrix<Apcomplex> c = Matrix.circulant(
                field, Lists.tabulate(block.size(), j -> field.divide(field.power(ratio, j), denominator)));
        Matrix<Apcomplex> x = Matrix.diagonal(field, Lists.map(scaling.left(), field::inverse));
        Matrix<Apcomplex> y = Matrix.diagonal(field, Lists.map(scaling.right(), field::inverse));
        return variant.is(UNSWAPPED) ? x.times(c).times(y) : y.times(c).times(x);
    }
}
