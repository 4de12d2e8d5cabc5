package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import java.util.Collections;
import java.util.List;

/** The degree of a product with no condition on the leading coefficients, which zero divisors refute. */
public final class DegreeProductAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "degree-product.as-printed",
                        "The degree of a product, as printed",
                        Source.PAPER,
                        "after Definition 3.1",
                        "Let $p(P)$ and $q(P)$ be polynomials in a permutation over the diagonal matrices, with"
                                + " $\\deg p + \\deg q < \\deg P$. Then $p(P)q(P)$ has degree $\\deg p + \\deg q$.")
                .expecting(Status.REFUTED)
                .withUnstatedHypothesis("A leading coefficient must be invertible, as it is in the generic case.")
                .withCaveats(
                        "The counterexample has $P = S$, whose order and minimal polynomial both give $\\deg P = n$."
                                + " It rests on the zero divisors among the diagonal matrices.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "the square of $E_{11}S$", 1, 3, 3)
                .once((n, variant) -> law(corner(n), corner(n))));
    }

    /** Returns E₁₁S. */
    static PermutationPolynomial<GaussianRational> corner(int n) {
        return PermutationPolynomial.inShift(
                QI,
                List.of(
                        Collections.nCopies(n, QI.zero()),
                        Matrix.identity(QI, n).row(0)));
    }

    public static <T> Outcome law(PermutationPolynomial<T> p, PermutationPolynomial<T> q) {
        return DegreeProduct.law(p, q, DegreeProduct.ANY_LEADING);
    }
}
