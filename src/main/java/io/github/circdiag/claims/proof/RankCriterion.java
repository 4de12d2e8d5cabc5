package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** One point with a surjective derivative makes a polynomial map's image dense. */
final class RankCriterion implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "rank-criterion",
                        "A surjective derivative gives a dense image",
                        Source.PAPER,
                        "Lemma 4.2",
                        "Let $f : \\mathbb{C}^m \\to \\mathbb{C}^k$ be polynomial. If its derivative has rank $k$ at"
                                + " one point, its image contains a dense open set whose complement has measure zero.")
                .expecting(Status.CITED)
                .withCaveats("The paper quotes this from Milne's notes on algebraic geometry.")
                .withUnstatedHypothesis("The paper asks for full rank, which has to mean rank $k$. The derivative of"
                        + " $x \\mapsto (x, 0)$ has the largest rank that its shape allows, but the image is"
                        + " a line.");
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }
}
