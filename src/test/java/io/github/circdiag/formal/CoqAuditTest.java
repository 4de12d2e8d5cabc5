package io.github.circdiag.formal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.UndecidedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoqAuditTest {
    @TempDir
    Path folder;

    @Test
    void aSoundDevelopmentIsRecorded() {
        assumeCoq();
        TinyDevelopment development = TinyDevelopment.in(folder, "sum");
        CheckedProofs checked = audit();
        assertThat(checked.problem()).isEmpty();
        assertThat(checked.theorems()).extracting(CoqTheorem::name).containsExactly("CircDiag.Main.neutral_holds");
        assertThat(development.checked()).isEqualTo(checked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Main.v      | intro n; reflexivity. Qed. | Admitted.                                | Main.neutral_holds
                    Main.v      | exact I. Qed.              | Admitted.                                | Main.spare
                    Main.v      | Lemma spare                | Axiom wish : False. Lemma spare          | Main.wish
                    Main.v      | Lemma spare                | Unset Guard Checking. Lemma spare        | guarded
                    Main.v      | Theorem neutral_holds      | Theorem renamed                          | neutral_holds was not found
                    Main.v      | holds : neutral.           | holds : forall n : nat, 1 = 1.           | does not prove its statement
                    Statement.v | 0 + n = n                  | 1 + n = n                                | the build failed
                    """)
    void coqRejects(String file, String old, String replacement, String message) throws IOException {
        assumeCoq();
        TinyDevelopment.in(folder, "sum").edit(file, old, replacement);
        CheckedProofs checked = audit();
        assertThat(checked.problem().orElseThrow().replaceAll("\\s+", " ")).contains(message);
        assertThat(checked.proofs()).isEmpty();
        assertThat(folder.resolve(ProofRecord.NAME)).doesNotExist();
    }

    @Test
    void anAxiomOfALibraryIsRejected() throws IOException {
        assumeCoq();
        TinyDevelopment.in(folder, "sum")
                .edit("Main.v", "Lemma spare", "Require Import Classical_Prop. Lemma spare")
                .edit("Main.v", "intro n; reflexivity.", "intro n; destruct (classic True); reflexivity.");
        assertThat(audit().problem().orElseThrow()).contains("classic");
    }

    @Test
    void aMissingLibraryIsNoRefutation() throws IOException {
        assumeCoq();
        TinyDevelopment.in(folder, "sum").edit("Main.v", "Lemma spare", "From mathcomp Require absent. Lemma spare");
        assertThatThrownBy(this::audit).isInstanceOf(UndecidedException.class).hasMessageContaining("apt-get install");
    }

    @Test
    void aMissingProgramIsNamedWithWhatToInstall() {
        try (CoqWorkshop workshop = new CoqWorkshop()) {
            assertThatThrownBy(() -> workshop.run("coqc-that-is-not-installed"))
                    .isInstanceOf(UndecidedException.class)
                    .hasMessageContaining("apt-get install make coq");
        }
    }

    @Test
    void aFileThatIsNotListedIsRefused() throws IOException {
        TinyDevelopment.in(folder, "sum");
        Files.writeString(folder.resolve("Extra.v"), "Axiom wish : False.\n");
        assertThatThrownBy(this::audit)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Extra.v is not in _CoqProject");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    _CoqProject | Main.v            | -arg -type-in-type | _CoqProject, line 3: expected a file
                    _CoqProject | Main.v            | Gone.v             | Gone.v is missing
                    claims.txt  | claim sum         | # none             | claims.txt, line 2: expected 'claim ID' first
                    claims.txt  | theorem           | omits              | sum has no theorem
                    claims.txt  | Statement.neutral | Main.spare         | ends in Statement.v
                    claims.txt  | Statement.neutral | Statement.other    | does not define CircDiag.Statement.other
                    """)
    void aMalformedListIsRefusedWithItsPlace(String file, String old, String replacement, String message)
            throws IOException {
        TinyDevelopment.in(folder, "sum").edit(file, old, replacement);
        assertThatThrownBy(this::audit)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private CheckedProofs audit() {
        return CoqAudit.run(folder, 1, false, Progress.NONE);
    }

    private static void assumeCoq() {
        try (CoqWorkshop workshop = new CoqWorkshop()) {
            assumeTrue(workshop.run("coqc", "--print-version").succeeded());
        } catch (UndecidedException e) {
            assumeTrue(false, "Coq is not installed");
        }
    }
}
