package io.github.circdiag.formal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.io.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A development of one theorem, which needs no library. */
public record TinyDevelopment(Path folder) {
    public static TinyDevelopment in(Path folder, String claim) {
        AtomicFiles.write(folder.resolve("_CoqProject"), "-Q . CircDiag\nStatement.v\nMain.v\n");
        AtomicFiles.write(
                folder.resolve("Statement.v"),
                "(* Zero is neutral. *)\nDefinition neutral : Prop := forall n, 0 + n = n.\n");
        AtomicFiles.write(folder.resolve("Main.v"), """
                Require Import CircDiag.Statement.
                Lemma spare : True. Proof. exact I. Qed.
                Theorem neutral_holds : neutral.
                Proof. intro n; reflexivity. Qed.
                """);
        AtomicFiles.write(
                folder.resolve("claims.txt"),
                "claim " + claim + "\n  theorem CircDiag.Main.neutral_holds : CircDiag.Statement.neutral\n");
        return new TinyDevelopment(folder);
    }

    public TinyDevelopment edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(folder.resolve(file), text.replace(old, replacement));
        return this;
    }

    /** Writes the record that a successful run of Coq would. */
    public TinyDevelopment recorded() {
        CoqSources sources = CoqSources.read(CoqSources.Shelf.of(folder));
        AtomicFiles.write(
                folder.resolve(ProofRecord.NAME), ProofRecord.text(sources, ClaimIndex.read(sources), "8.16.1"));
        return this;
    }

    public CheckedProofs checked() {
        return CheckedProofs.in(folder);
    }
}
