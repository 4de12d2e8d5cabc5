package io.github.circdiag.formal;

import io.github.circdiag.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What Coq has checked, according to the record of its last run.
 *
 * @param coqVersion the version that ran
 * @param proofs none if there is a problem
 * @param problem why the record cannot be used, in plain text
 */
public record CheckedProofs(String coqVersion, List<FormalProof> proofs, Optional<String> problem) {
    /** The development's place in the source tree, and in the jar. */
    public static final String FOLDER = "proofs/coq";

    /** For a run that has nothing to do with the development. */
    public static final CheckedProofs NONE = new CheckedProofs("", List.of(), Optional.empty());

    /** Compares the sources that ship with the program with their record. It does not run Coq. */
    public static CheckedProofs bundled() {
        return on(CoqSources.Shelf.bundled());
    }

    /** Does the same for the development in a folder. */
    public static CheckedProofs in(Path folder) {
        return on(CoqSources.Shelf.of(folder));
    }

    private static CheckedProofs on(CoqSources.Shelf shelf) {
        try {
            return ProofRecord.confirm(shelf);
        } catch (InvalidInputException e) {
            return new CheckedProofs("", List.of(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    public Optional<FormalProof> of(String claim) {
        return proofs.stream().filter(proof -> proof.claim().equals(claim)).findFirst();
    }

    /** Returns each theorem once. */
    public List<CoqTheorem> theorems() {
        return theoremsOf(proofs);
    }

    static List<CoqTheorem> theoremsOf(List<FormalProof> proofs) {
        return proofs.stream()
                .flatMap(proof -> proof.theorems().stream())
                .distinct()
                .toList();
    }
}
