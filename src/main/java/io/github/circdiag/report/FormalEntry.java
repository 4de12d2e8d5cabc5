package io.github.circdiag.report;

import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.formal.CoqTheorem;
import io.github.circdiag.formal.FormalProof;
import java.util.Optional;

/**
 * The part of a claim's entry that shows its Coq theorems.
 *
 * @param projectRoot the link to the project's source. Without it a file is named but not linked
 */
record FormalEntry(Page page, Optional<String> projectRoot) {
    void write(FormalProof proof) {
        page.group("listed", () -> {
            page.paragraph(proof.omits()
                    .map(part -> page.strong("Proved in part by Coq, for all sizes.") + " "
                            + page.strong("Not covered:") + " " + page.plain(part))
                    .orElse(page.strong("Proved by Coq, for all sizes.")));
            proof.theorems().forEach(this::theorem);
        });
    }

    private void theorem(CoqTheorem theorem) {
        String file = CheckedProofs.FOLDER + "/" + theorem.file();
        page.paragraph(page.code(theorem.name()) + " proves the last definition below, from "
                + projectRoot
                        .map(root -> page.link(page.code(theorem.file()), root + file))
                        .orElse(page.code(file)) + ".");
        page.listing("coq", theorem.text());
    }
}
