package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;

/** The word "generic" cannot be dropped from Conjecture 1. */
public final class ThreeFactorsFail implements Claim {
    private static final Variant UNSIGNED = Variant.twin("$x + y$ in place of $x + rsy$");
    private static final Variant A_PRODUCT = Variant.twin("a matrix that is such a product");
    private static final Variant SINGULAR = Variant.twin("a singular matrix");

    @Override
    public Statement statement() {
        return Statement.of(
                        "three-factors-fail",
                        "For n = 2, n+1 factors can fail",
                        Source.PROOFS,
                        "Every matrix",
                        "For $n = 2$, some invertible matrix $A$ is no product $C D C'$ of $n + 1 = 3$ factors, with $C$"
                                + " and $C'$ circulant and $D$ diagonal.")
                .withCaveats("With $H$ the Fourier matrix of order 2, each entry of $H C D C' H$ is a product of three"
                        + " linear forms, each of which divides another entry too. So no zero stands alone there. But"
                        + " $H A H$ has exactly one, for $A = \\begin{pmatrix} 3 & -1 \\\\ 1 & 1 \\end{pmatrix}$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "entry $(r, s)$ of $H C D C' H$, for signs $r$ and $s$, against"
                                        + " $(c_0 + r c_1)(x + rsy)(c'_0 + s c'_1)$",
                                List.of(2))
                        .once((n, variant) ->
                                law(SymjaField.get(), SymjaField.get().symbols("v", 6), variant))
                        .refuting(UNSIGNED),
                Check.of(Kind.EXACT, "the determinant of $A$, and the zeros of $H A H$", List.of(2))
                        .once((n, variant) -> hasALoneZero(variant))
                        .refuting(A_PRODUCT, SINGULAR));
    }

    /** Takes the two entries of C, then of D, then of C'. */
    public static <T> Outcome law(Field<T> field, List<T> entries, Variant variant) {
        Matrix<T> product =
                Proof.product(Lists.tabulate(3, k -> Proof.factor(field, k, entries.subList(2 * k, 2 * k + 2))));
        Matrix<T> forms = Matrix.of(
                field,
                2,
                2,
                (r, s) -> field.multiply(
                        field.multiply(
                                form(field, entries, 0, r), form(field, entries, 1, variant.is(UNSIGNED) ? 0 : r ^ s)),
                        form(field, entries, 2, s)));
        return Outcome.equal("H C D C' H", transformed(product), "\\text{the linear forms}", forms);
    }

    private static <T> T form(Field<T> field, List<T> entries, int factor, int minus) {
        T second = entries.get(2 * factor + 1);
        return field.add(entries.get(2 * factor), minus == 0 ? second : field.negate(second));
    }

    private static Outcome hasALoneZero(Variant variant) {
        Field<GaussianRational> field = GaussianField.QI;
        long[][] rows = variant.is(A_PRODUCT)
                ? new long[][] {{1, 2}, {3, 5}}
                : variant.is(SINGULAR) ? new long[][] {{1, 2}, {2, 4}} : new long[][] {{3, -1}, {1, 1}};
        Matrix<GaussianRational> a = Matrix.ofIntegers(field, rows);
        long zeros = transformed(a).entries().stream().filter(field::isZero).count();
        return Outcome.require(Elimination.rank(a) == 2, "$A$ is singular.")
                .and(() -> Outcome.require(zeros == 1, "$H A H$ has " + zeros + " zeros."))
                .given("A", a);
    }

    private static <T> Matrix<T> transformed(Matrix<T> a) {
        Matrix<T> h = Matrix.ofIntegers(a.field(), new long[] {1, 1}, new long[] {1, -1});
        return h.times(a).times(h);
    }
}
