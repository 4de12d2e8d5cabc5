package io.github.circdiag.claims.notes;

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
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import org.apfloat.Apcomplex;

/** The Fourier matrix diagonalizes every circulant. */
public final class CirculantEigenvalues implements Claim {
    private static final Variant ASCENDING = Variant.twin("the eigenvalue $\\sum_k v_k r^k$");
    private static final Variant SWAPPED = Variant.twin("$\\Phi$ and $\\Phi^{-1}$ change places");
    private static final Variant UNTRANSFORMED =
            Variant.twin("$\\mathrm{diag}(v)$ in place of $\\mathrm{diag}(\\Phi v)$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "circulant-eigenvalues",
                        "The eigenvalues of a circulant",
                        Source.NOTES,
                        "Circulant Matrix",
                        "If $r^n = 1$, then $(1, r, \\dots, r^{n-1})^T$ is an eigenvector of $C(v)$, with the eigenvalue"
                                + " $v_0 + v_1 r^{n-1} + \\dots + v_{n-1} r$. Hence"
                                + " $C(v) = \\Phi^{-1} \\mathrm{diag}(\\Phi v) \\Phi$.")
                .restingOn("circulant-columns", "dft-unitary");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "all $n$ eigenpairs, and $\\Phi C = \\mathrm{diag}(\\Phi v) \\Phi$, modulo the cyclotomic polynomial",
                                1,
                                8,
                                16)
                        .once((n, variant) ->
                                law(UnitRoot.symbolic(n), SymjaField.get().symbols("v", n), variant))
                        .refuting(ASCENDING, UNTRANSFORMED),
                Check.of(Kind.NUMERIC, "the product of the three matrices, with $\\Phi^{-1}$ by elimination", 1, 8, 24)
                        .sampled(
                                2,
                                (n, random) -> Samples.vector(n, random, Samples::generic),
                                CirculantEigenvalues::numericLaw)
                        .refuting(SWAPPED));
    }

    /** Column k of Φ is the vector for r = wᵏ. */
    public static <T> Outcome law(UnitRoot<T> root, List<T> v, Variant variant) {
        Field<T> field = root.field();
        int n = root.n();
        Matrix<T> phi = root.matrix(n, 1);
        Matrix<T> c = Matrix.circulant(field, v);
        List<T> printed = root.matrix(n, variant.is(ASCENDING) ? 1 : n - 1).apply(v);
        return root.equal(
                        "C \\Phi", c.times(phi), "\\Phi \\mathrm{diag}(y)", phi.times(Matrix.diagonal(field, printed)))
                .and(() -> root.equal(
                        "\\Phi C",
                        phi.times(c),
                        "\\mathrm{diag}(\\Phi v) \\Phi",
                        Matrix.diagonal(field, variant.is(UNTRANSFORMED) ? v : phi.apply(v))
                                .times(phi)))
                .given("v", field, v);
    }

    public static Outcome numericLaw(List<GaussianRational> exact, Variant variant) {
        int n = exact.size();
        return Precisions.errorFalls("the relative error of $\\Phi^{-1} \\Lambda \\Phi$", field -> {
                    List<Apcomplex> v = Lists.map(exact, field::of);
                    Matrix<Apcomplex> phi =
                            Vandermonde.matrix(field, Lists.tabulate(n, j -> field.rootOfUnity(-j, n)), n);
                    Matrix<Apcomplex> inverse = Elimination.inverse(phi).orElseThrow();
                    Matrix<Apcomplex> lambda = Matrix.diagonal(field, phi.apply(v));
                    return (variant.is(SWAPPED)
                                    ? phi.times(lambda).times(inverse)
                                    : inverse.times(lambda).times(phi))
                            .log10ErrorFrom(Matrix.circulant(field, v));
                })
                .given("v", GaussianField.QI, exact);
    }
}
