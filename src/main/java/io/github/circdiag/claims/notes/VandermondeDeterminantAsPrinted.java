package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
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
import io.github.circdiag.classic.Vandermonde;
import java.util.List;

/** The notes leave out that the nodes must be distinct. */
public final class VandermondeDeterminantAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "vandermonde-determinant.as-printed",
                        "A square Vandermonde matrix, with no condition on its nodes",
                        Source.NOTES,
                        "Vandermonde Matrix, case (1)",
                        "The Vandermonde matrix is nonsingular whenever $m = n$.")
                .expecting(Status.REFUTED)
                .withUnstatedHypothesis("The nodes must be distinct, as they are in any problem of interpolation.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "the determinant at the nodes $2, 3, 2, \\dots$", 1, 3, 3)
                .once((n, variant) -> law(Lists.tabulate(n, k -> QI.of(2 + k % 2)))));
    }

    public static Outcome law(List<GaussianRational> nodes) {
        Matrix<GaussianRational> phi = Vandermonde.matrix(QI, nodes, nodes.size());
        GaussianRational determinant = Elimination.determinant(phi);
        return Outcome.require(!QI.isZero(determinant), "The matrix is square and singular: a node is repeated.")
                .given("\\det \\Phi", QI, List.of(determinant))
                .given("\\Phi", phi)
                .given("t", QI, nodes);
    }
}
