package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Svd;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.UnitaryOrbit;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** The singular vectors tell whether a matrix is unitarily similar to a PD matrix. */
public final class OrbitRecovery implements Claim {
    private static final Variant DIAGONAL = Variant.twin("$V^*U$ diagonal in place of monomial");
    private static final Variant ALWAYS = Variant.twin("every matrix lies in the orbit");

    @Override
    public Statement statement() {
        return Statement.of(
                        "unitary-orbit",
                        "Recognising the unitary orbit of the PD matrices",
                        Source.PAPER,
                        "(2.2)",
                        "Let $A = U \\Sigma V^*$ be a singular value decomposition, and let the singular values be"
                                + " distinct. Then $A = W(DP)W^*$ for a unitary $W$, a diagonal $D$ and a permutation $P$ if"
                                + " and only if $V^*U$ is monomial. In that case $W = V$ serves.")
                .restingOn("monomial-group")
                .withCaveats(
                        "The paper puts the hypothesis in a footnote. It is needed: $U = A$ and $\\Sigma = V = I$ decompose any"
                                + " unitary $A$, which is in the orbit although $V^*U = A$ need not be monomial.",
                        "A matrix counts as outside the orbit only if $AA^*$ and $A^*A$ fail to commute in exact arithmetic."
                                + " In the orbit they do commute, since $W$ makes both diagonal.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.NUMERIC,
                        "matrices inside and outside the orbit: a Jacobi SVD must tell them apart, and rebuild those inside",
                        1,
                        4,
                        8)
                .drawn(
                        (n, random) -> Stream.of(
                                rotated(
                                        new PdMatrix<>(QI, withDistinctModuli(n, 1, random), Permutation.shift(n, 1)),
                                        random),
                                rotated(
                                        new PdMatrix<>(
                                                QI, withDistinctModuli(n, 0, random), Permutation.random(n, random)),
                                        random),
                                Samples.matrix(n, n, random, Samples::generic)),
                        OrbitRecovery::law)
                .refuting(DIAGONAL, ALWAYS)
                .orUndecided());
    }

    private static List<GaussianRational> withDistinctModuli(int n, int least, RandomGenerator random) {
        return Lists.tabulate(n, k -> {
            GaussianRational z = Samples.nonzero(random);
            return QI.multiply(QI.of((long) least + k), QI.divide(z, QI.conjugate(z)));
        });
    }

    private static Matrix<GaussianRational> rotated(PdMatrix<GaussianRational> core, RandomGenerator random) {
        return rotated(core.toMatrix(), Samples.matrix(core.size(), core.size(), random, Samples::small));
    }

    /** Returns W·core·W*, where the exactly unitary W is the Cayley transform of the skew-Hermitian part of any matrix. */
    static Matrix<GaussianRational> rotated(Matrix<GaussianRational> core, Matrix<GaussianRational> any) {
        Matrix<GaussianRational> skew = any.minus(any.adjoint());
        Matrix<GaussianRational> identity = Matrix.identity(QI, core.rows());
        Matrix<GaussianRational> w =
                Elimination.solve(identity.plus(skew), identity.minus(skew)).orElseThrow();
        return w.times(core).times(w.adjoint());
    }

    public static Outcome law(Matrix<GaussianRational> a, Variant variant) {
        Matrix<GaussianRational> gram = a.adjoint().times(a);
        if (!hasDistinctEigenvalues(gram)) {
            return Outcome.VACUOUS;
        }
        Matrix<GaussianRational> other = a.times(a.adjoint());
        boolean outside = !variant.is(ALWAYS) && !gram.times(other).equalTo(other.times(gram));
        String what = outside
                ? "the error of the SVD (1 if $V^*U$ is monomial)"
                : "the error of $W(DP)W^*$ (1 if none is found)";
        return Precisions.errorFalls(what, field -> {
                    Matrix<Apcomplex> rounded = a.map(field, field::of);
                    return outside ? errorOutside(field, rounded) : errorInside(field, rounded, variant);
                })
                .given("A", a);
    }

    private static double errorInside(ApfloatField field, Matrix<Apcomplex> a, Variant variant) {
        return UnitaryOrbit.recover(field, a)
                .filter(found ->
                        !variant.is(DIAGONAL) || found.core().permutation().equals(Permutation.identity(a.rows())))
                .map(found -> Math.max(found.toMatrix().log10ErrorFrom(a), distanceFromUnitary(found.unitary())))
                .orElse(0.0);
    }

    private static double errorOutside(ApfloatField field, Matrix<Apcomplex> a) {
        if (UnitaryOrbit.recover(field, a).isPresent()) {
            return 0;
        }
        Svd<Apcomplex> svd = Svd.of(field, a);
        double product = svd.u()
                .times(Matrix.diagonal(field, svd.values()))
                .times(svd.v().adjoint())
                .log10ErrorFrom(a);
        return Math.max(product, Math.max(distanceFromUnitary(svd.u()), distanceFromUnitary(svd.v())));
    }

    private static double distanceFromUnitary(Matrix<Apcomplex> w) {
        return w.adjoint().times(w).log10ErrorFrom(Matrix.identity(w.field(), w.rows()));
    }

    /** A Hermitian matrix has distinct eigenvalues exactly if its first n powers are independent. */
    private static boolean hasDistinctEigenvalues(Matrix<GaussianRational> hermitian) {
        int n = hermitian.rows();
        List<List<GaussianRational>> powers = Stream.iterate(Matrix.identity(QI, n), hermitian::times)
                .limit(n)
                .map(Matrix::entries)
                .toList();
        return Elimination.rank(Matrix.ofRows(QI, powers)) == n;
    }
}
