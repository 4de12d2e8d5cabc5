package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** Friedland's theorem, which the paper mentions in passing. */
public final class MonomialMaximal implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "monomial-maximal",
                        "The monomial group is maximal",
                        Source.PAPER,
                        "after (2.1)",
                        "No group lies strictly between the monomial matrices and $\\mathrm{GL}_n(\\mathbb{C})$.")
                .expecting(Status.CITED)
                .restingOn("monomial-group")
                .withCaveats(
                        "The paper quotes this from Friedland (Linear and Multilinear Algebra 18, 1985), and does not use it.");
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }
}
