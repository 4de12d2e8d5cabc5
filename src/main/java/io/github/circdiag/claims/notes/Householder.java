package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Reflector;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** Householder's matrix is a reflection, and clears all of a vector but its first entry. */
public final class Householder implements Claim {
    private static final Variant PROJECTION = Variant.twin("$P = I - v v^T / v^T v$, without the factor 2");
    private static final Variant SAME_SIGN = Variant.twin("$Px = +\\alpha e_1$");
    private static final Variant FIXED = Variant.twin("$Pv = v$");
    private static final Variant NEGATED = Variant.twin("$P$ negates the vectors orthogonal to $v$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "householder",
                        "Householder's reflection",
                        Source.NOTES,
                        "the Householder transformation, corrected",
                        "For a real $v \\ne 0$, the matrix $P = I - 2 v v^T / v^T v$ is orthogonal, takes $v$ to $-v$, and"
                                + " fixes every vector orthogonal to $v$. If $x$ is real, $\\alpha = \\pm \\lVert x \\rVert$"
                                + " and $v = x + \\alpha e_1 \\ne 0$, then $Px = -\\alpha e_1$.")
                .withUnstatedHypothesis(
                        "The notes always take $\\alpha = +\\lVert x \\rVert$, which makes $v$ zero if $x$ is a negative"
                                + " multiple of $e_1$, and inaccurate nearby. Our QR gives $\\alpha$ the sign of $x_1$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "$P^T P = I$, $Pv = -v$, and $P$ on the vectors orthogonal to $v$", 1, 4, 6)
                        .once((n, variant) ->
                                reflectionLaw(SymjaField.get(), SymjaField.get().symbols("v", n), variant))
                        .refuting(PROJECTION, FIXED, NEGATED),
                Check.of(Kind.SYMBOLIC, "$Px$ modulo $\\alpha^2 - x^T x$, which covers both signs", 2, 5, 8)
                        .once(Householder::imageLaw)
                        .refuting(SAME_SIGN)
                        .orUndecided(),
                Check.of(Kind.NUMERIC, "$Px$ for both signs of $\\alpha$", 1, 10, 40)
                        .sampled(
                                4,
                                (n, random) -> Lists.tabulate(n, k -> random.nextInt(-9, 10)),
                                Householder::numericLaw)
                        .refuting(SAME_SIGN)
                        .orUndecided());
    }

    /** The entries of v are real. */
    public static <T> Outcome reflectionLaw(Field<T> field, List<T> entries, Variant variant) {
        Matrix<T> v = Matrix.ofColumn(field, entries);
        if (v.isZero()) {
            return Outcome.VACUOUS;
        }
        Matrix<T> identity = Matrix.identity(field, entries.size());
        Matrix<T> along = v.times(v.transpose()).scaled(field.inverse(Reflector.inner(field, entries, entries)));
        Matrix<T> across = identity.minus(along);
        Matrix<T> p = variant.is(PROJECTION) ? across : across.minus(along);
        return Outcome.equal("P^T P", p.transpose().times(p), "I", identity)
                .and(() -> Outcome.equal("Pv", p.times(v), "-v", v.scaled(field.of(variant.is(FIXED) ? 1 : -1))))
                .and(() -> Outcome.equal(
                        "P (I - v v^T / v^T v)",
                        p.times(across),
                        "I - v v^T / v^T v",
                        across.scaled(field.of(variant.is(NEGATED) ? -1 : 1))))
                .given("v", v);
    }

    public static Outcome numericLaw(List<Integer> entries, Variant variant) {
        boolean onAxis = entries.stream().skip(1).allMatch(entry -> entry == 0);
        return Outcome.all(Stream.of(1, -1)
                        .filter(sign -> !onAxis || sign * entries.get(0) > 0)
                        .map(sign -> Precisions.errorFalls("the relative error of $Px$", field -> {
                            List<Apcomplex> x = Lists.map(entries, entry -> field.of((long) entry));
                            Apcomplex alpha =
                                    field.multiply(field.of((long) sign), field.sqrt(Reflector.inner(field, x, x)));
                            return image(field, x, alpha).log10ErrorFrom(target(field, x.size(), alpha, variant));
                        })))
                .given("x", GaussianField.QI, Lists.map(entries, entry -> GaussianRational.of(entry, 0)));
    }

    private static Outcome imageLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        List<Expression> x = field.symbols("x", n);
        Expression alpha = field.symbol("alpha");
        Expression relation = field.subtract(field.power(alpha, 2), Reflector.inner(field, x, x));
        Matrix<Expression> difference = image(field, x, alpha)
                .minus(target(field, n, alpha, variant))
                .map(field, entry -> field.remainder(entry, relation, alpha));
        return Outcome.require(difference.isZero(), "$Px + \\alpha e_1$ is not zero.")
                .given("Px + \\alpha e_1", difference);
    }

    /** Returns Px for v = x + α·e₁. */
    static <T> Matrix<T> image(Field<T> field, List<T> x, T alpha) {
        return Matrix.ofColumn(field, Reflector.of(field, x, alpha).apply(x));
    }

    private static <T> Matrix<T> target(Field<T> field, int n, T alpha, Variant variant) {
        T first = variant.is(SAME_SIGN) ? alpha : field.negate(alpha);
        return Matrix.of(field, n, 1, (i, j) -> i == 0 ? first : field.zero());
    }
}
