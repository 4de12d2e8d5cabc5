package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.classic.Reflector;
import java.util.List;

/** The notes lose the sign of β. */
public final class HouseholderAsPrinted implements Claim {
    private static final List<Long> PYTHAGOREAN = List.of(3L, 4L);

    @Override
    public Statement statement() {
        return Statement.of(
                        "householder.as-printed",
                        "The image of the reflected vector, as printed",
                        Source.NOTES,
                        "the Householder transformation, (&)",
                        "With $v = x + \\alpha e_1$, the reflection gives $Px = \\beta e_1$ for"
                                + " $\\beta = \\alpha = \\lVert x \\rVert$.")
                .expecting(Status.REFUTED)
                .wrongAsWritten("The image has the other sign: $\\beta = -\\lVert x \\rVert$.")
                .withCaveats(
                        "The line above it has $-\\beta e_1$, and the minus sign is then lost. The QR factorization"
                                + " does not depend on it.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "$Px$ for a vector whose norm is an integer", List.of(2))
                .once((n, variant) -> law(Lists.map(PYTHAGOREAN, QI::of), QI.of(5))));
    }

    /** The entries of x are real, and α is positive. */
    public static Outcome law(List<GaussianRational> x, GaussianRational alpha) {
        if (!QI.equal(QI.power(alpha, 2), Reflector.inner(QI, x, x)) || QI.isZero(QI.add(x.get(0), alpha))) {
            return Outcome.VACUOUS;
        }
        return Outcome.equal(
                        "Px",
                        Householder.image(QI, x, alpha),
                        "\\lVert x \\rVert e_1",
                        Matrix.of(QI, x.size(), 1, (i, j) -> i == 0 ? alpha : QI.zero()))
                .given("x", QI, x);
    }
}
