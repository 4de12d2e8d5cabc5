package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** Algorithms 1 and 2 can lose nearly every digit of an ordinary ill-conditioned problem. */
public final class BjorckPereyraAccuracyAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "bjorck-pereyra-accuracy.as-printed",
                        "Accuracy despite ill-conditioning",
                        Source.NOTES,
                        "Remark (2) after Algorithm 2",
                        "Algorithms 1 and 2 give an accurate solution even when the matrix is ill-conditioned.")
                .expecting(Status.REFUTED)
                .wrongAsWritten(
                        "Smooth data on 30 equally spaced nodes already lose all digits but one. The accuracy for which the method is known needs special signs in the data.")
                .withCaveats(
                        "The notes do not say how accurate. We ask only for a relative error below $10^{-3}$ in the"
                                + " 2-norm, in real double precision.",
                        "The nodes are $x_k = k / (n - 1)$, in increasing order, and $y_k = 1 / (1 + x_k)$. The true"
                                + " solution is that of the rounded data, so their rounding is not counted as an error.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.MEASURED,
                        "equally spaced nodes in $[0, 1]$ with $y = 1/(1 + x)$, against Lagrange's formula at 90 digits",
                        List.of(10, 30))
                .once((n, variant) -> law(n)));
    }

    /** Takes the number of nodes, which is at least 2. */
    public static Outcome law(int n) {
        List<Double> nodes = Lists.tabulate(n, k -> k / (n - 1.0));
        RoundedSolve solve = RoundedSolve.inRealArithmetic(nodes, Lists.map(nodes, x -> 1 / (1 + x)));
        return solve.require(solve.normwiseError(), 1e-3);
    }
}
