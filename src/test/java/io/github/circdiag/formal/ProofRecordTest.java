package io.github.circdiag.formal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofRecordTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Main.v      | intro n; reflexivity. Qed. | Admitted.                       | Main.v is not the file
                    Main.v      | Lemma spare                | Axiom wish : False. Lemma spare | Main.v is not the file
                    Main.v      | Theorem neutral_holds      | Theorem renamed                 | Main.v is not the file
                    Statement.v | 0 + n = n                  | n + 0 = n                       | Statement.v is not the file
                    claims.txt  | claim sum                  | claim product                   | claims.txt is not the file
                    _CoqProject | Main.v                     | # Main.v                        | _CoqProject is not the file
                    checked.txt | neutral_holds              | spare                           | other files or theorems
                    checked.txt | circdiag-proofs 1          | circdiag-proofs 2               | does not start with
                    """)
    void anEditAfterTheRunVoidsEveryProof(String file, String old, String replacement, String message)
            throws IOException {
        TinyDevelopment development = TinyDevelopment.in(folder, "sum").recorded();
        assertThat(development.checked().of("sum")).isPresent();
        CheckedProofs edited = development.edit(file, old, replacement).checked();
        assertThat(edited.problem().orElseThrow()).contains(message);
        assertThat(edited.proofs()).isEmpty();
    }

    @Test
    void aMissingRecordOrSourceVoidsThemToo() throws IOException {
        TinyDevelopment development = TinyDevelopment.in(folder, "sum");
        assertThat(development.checked().problem()).contains("checked.txt is missing");
        development.recorded();
        Files.delete(folder.resolve("Main.v"));
        assertThat(development.checked().problem().orElseThrow()).endsWith("Main.v is missing");
    }

    @Test
    void windowsLineEndsChangeNothing() throws IOException {
        TinyDevelopment development = TinyDevelopment.in(folder, "sum").recorded();
        CheckedProofs before = development.checked();
        assertThat(development
                        .edit("Statement.v", "\n", "\r\n")
                        .edit("checked.txt", "\n", "\r\n")
                        .checked())
                .isEqualTo(before);
    }
}
