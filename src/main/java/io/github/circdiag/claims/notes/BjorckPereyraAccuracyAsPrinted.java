package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** With no condition on the nodes, Algorithms 1 and 2 can lose every digit of a perfectly conditioned problem. */
public final class BjorckPereyraAccuracyAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "bjorck-pereyra-accuracy.as-printed",
                        "Accuracy with no condition",
                        Source.NOTES,
                        "Remark (2) after Algorithm 2",
                        "Algorithms 1 and 2 give an accurate solution for any nodes, even if the matrix is"
                                + " ill-conditioned. Here \"accurate\" asks only for a relative error below $10^{-3}$ in"
                                + " double precision.")
                .expecting(Status.REFUTED)
                .withCaveats(
                        "The nodes are $x_k = e^{2 \\pi i k / n}$ in that order, and $y_k = (k^2 \\bmod 7) - 3$. The"
                                + " matrix has condition number 1, and in Leja order the same points are solved accurately.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.MEASURED,
                        "the roots of unity in their natural order, against Lagrange's formula at 90 digits",
                        Growth.powersOfTwo(8, 64))
                .once((n, variant) -> law(RoundedSolve.roughValues(n))));
    }

    public static Outcome law(List<DoubleComplex> values) {
        RoundedSolve solve = RoundedSolve.of(RoundedSolve.onCircle(values));
        return solve.require(solve.normwiseError(), 1e-3);
    }
}
