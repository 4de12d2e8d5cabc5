package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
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
import io.github.circdiag.classic.HouseholderQr;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;

/** Householder QR solves the normal equations. */
public final class QrLeastSquares implements Claim {
    private static final Variant UNTRANSFORMED = Variant.twin("$y$ in place of $Q^{\\ast} y$");
    private static final Variant ELIMINATED =
            Variant.twin("Gaussian elimination, which is not unitary, in place of the reflections");

    @Override
    public Statement statement() {
        return Statement.of(
                        "qr-least-squares",
                        "Least squares by QR",
                        Source.NOTES,
                        "the QR decomposition",
                        "Let the $m \\times n$ matrix $\\Phi$ have rank $n$. Then $n$ reflections give a unitary $Q$ for which"
                                + " $Q^{\\ast} \\Phi$ is a nonsingular upper triangular $\\tilde R$ above zeros. Solving"
                                + " $\\tilde R x = \\tilde y$, where $\\tilde y$ holds the first $n$ entries of $Q^{\\ast} y$,"
                                + " gives the solution of the normal equations.")
                .restingOn("normal-equations", "householder")
                .withUnstatedHypothesis(
                        "The notes do not state the rank condition, without which no nonsingular $\\tilde R$ exists.")
                .withCaveats("The notes treat real data; the check uses complex data.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.NUMERIC,
                        "$Q^{\\ast} Q$, $QR$, and $x$ against the exact solution of the normal equations, with $m \\le n + 4$",
                        1,
                        6,
                        16)
                .sampled(
                        3,
                        (n, random) -> Samples.matrix(n + random.nextInt(1, 5), n + 1, random, Samples::small),
                        QrLeastSquares::law)
                .refuting(UNTRANSFORMED, ELIMINATED)
                .orUndecided());
    }

    /** The data is [Φ, y]. */
    public static Outcome law(Matrix<GaussianRational> data, Variant variant) {
        int m = data.rows();
        int n = data.columns() - 1;
        Matrix<GaussianRational> phi = Matrix.of(QI, m, n, data::get);
        Matrix<GaussianRational> y = Matrix.ofColumn(QI, data.column(n));
        Optional<Matrix<GaussianRational>> exact = variant.is(ELIMINATED)
                ? Elimination.solve(Matrix.of(QI, n, n, phi::get), Matrix.of(QI, n, 1, y::get))
                : Elimination.solve(phi.adjoint().times(phi), phi.adjoint().times(y));
        if (exact.isEmpty()) {
            return Outcome.VACUOUS;
        }
        return Precisions.errorFalls("the largest relative error of $Q^{\\ast} Q$, $QR$ and $x$", field -> {
                    Matrix<Apcomplex> a = phi.map(field, field::of);
                    List<Apcomplex> b = y.map(field, field::of).entries();
                    HouseholderQr<Apcomplex> qr = new HouseholderQr<>(a, field::sqrt);
                    List<Apcomplex> x =
                            variant.is(UNTRANSFORMED) ? HouseholderQr.backSubstitute(qr.r(), b) : qr.solve(b);
                    return Math.max(
                            factorizationError(a, qr),
                            Matrix.ofColumn(field, x).log10ErrorFrom(exact.get().map(field, field::of)));
                })
                .given("y", y)
                .given("\\Phi", phi);
    }

    private static <T> double factorizationError(Matrix<T> a, HouseholderQr<T> qr) {
        Field<T> field = a.field();
        Matrix<T> identity = Matrix.identity(field, a.rows());
        Matrix<T> q = Matrix.ofRows(field, Lists.tabulate(a.rows(), i -> qr.applyAdjoint(identity.row(i))))
                .map(field, field::conjugate);
        Matrix<T> r = Matrix.of(
                field, a.rows(), a.columns(), (i, j) -> i <= j ? qr.r().get(i, j) : field.zero());
        return Math.max(
                q.adjoint().times(q).log10ErrorFrom(identity), q.times(r).log10ErrorFrom(a));
    }
}
