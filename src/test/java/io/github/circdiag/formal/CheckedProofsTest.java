package io.github.circdiag.formal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckedProofsTest {
    private final CheckedProofs proofs = CheckedProofs.bundled();

    @Test
    void theRecordThatShipsMatchesTheSources() {
        assertThat(proofs.problem()).as("run ./circdiag prove").isEmpty();
        assertThat(proofs).isEqualTo(CheckedProofs.in(Path.of(CheckedProofs.FOLDER)));
    }

    @Test
    void everyProofBelongsToAClaimThatShouldHold() {
        assertThat(proofs.proofs())
                .extracting(FormalProof::claim)
                .contains("conjecture", "every-matrix", "rank-criterion")
                .isSubsetOf(Catalog.statements(proofs).stream()
                        .filter(statement -> statement.expected() == Status.HOLDS)
                        .map(Statement::id)
                        .toList());
    }

    @Test
    void theMainTheoremsKeepTheirNames() {
        assertThat(proofs.theorems())
                .extracting(theorem -> theorem.name() + " : " + theorem.statement())
                .contains(
                        "CircDiag.Main.conjecture_holds : CircDiag.Statement.conjecture",
                        "CircDiag.Main.invertible_products_holds : CircDiag.Statement.invertible_products",
                        "CircDiag.Main.optimality_holds : CircDiag.Statement.optimality",
                        "CircDiag.Main.every_matrix_holds : CircDiag.EveryStatement.every_matrix");
    }
}
