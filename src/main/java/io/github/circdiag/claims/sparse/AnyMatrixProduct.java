package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** The earlier result that the paper sets out from. */
public final class AnyMatrixProduct implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "any-matrix-product",
                        "Every matrix is a product of circulants and diagonals",
                        Source.PAPER,
                        "Section 1",
                        "Every $A \\in \\mathbb{C}^{n \\times n}$ is a product of finitely many circulant and diagonal matrices.")
                .expecting(Status.CITED)
                .withCaveats(
                        "The paper quotes this from Müller-Quade, Aagedal, Beth and Schmid (Physica D 120, 1998) and"
                                + " from Schmid, Steinwandt, Müller-Quade, Rötteler and Beth (Linear Algebra Appl. 306, 2000).");
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }
}
