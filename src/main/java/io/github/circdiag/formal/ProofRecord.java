package io.github.circdiag.formal;

import io.github.circdiag.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The record of a run of Coq: its version, a hash of each source, and the theorems that it confirmed. */
final class ProofRecord {
    static final String NAME = "checked.txt";
    private static final String HEAD = "circdiag-proofs 1";
    private static final String COQ = "coq ";
    private static final String FILE = "file ";

    private ProofRecord() {}

    static String text(CoqSources sources, List<FormalProof> proofs, String coqVersion) {
        List<String> lines = Stream.of(Stream.of(HEAD, COQ + coqVersion), files(sources), theorems(proofs))
                .flatMap(part -> part)
                .toList();
        return String.join("\n", lines) + "\n";
    }

    /**
     * Returns the proofs of the development on a shelf.
     *
     * @throws InvalidInputException unless its record is the very one that a run on these sources would write
     */
    static CheckedProofs confirm(CoqSources.Shelf shelf) {
        String record = shelf.text(NAME).orElseThrow(() -> new InvalidInputException(NAME + " is missing"));
        List<String> lines = record.lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(HEAD) || !lines.get(1).startsWith(COQ)) {
            throw new InvalidInputException(NAME + " does not start with '" + HEAD + "' and a version of Coq");
        }
        CoqSources sources = CoqSources.read(shelf);
        Optional<String> changed =
                files(sources).filter(line -> !lines.contains(line)).findFirst();
        if (changed.isPresent()) {
            throw new InvalidInputException(
                    changed.get().substring(changed.get().lastIndexOf(' ') + 1) + " is not the file that Coq checked");
        }
        List<FormalProof> proofs = ClaimIndex.read(sources);
        String version = lines.get(1).substring(COQ.length());
        if (!record.equals(text(sources, proofs, version))) {
            throw new InvalidInputException(NAME + " lists other files or theorems than the sources have");
        }
        return new CheckedProofs(version, proofs, Optional.empty());
    }

    private static Stream<String> files(CoqSources sources) {
        return sources.files().entrySet().stream().map(file -> FILE + sha256(file.getValue()) + " " + file.getKey());
    }

    private static Stream<String> theorems(List<FormalProof> proofs) {
        return CheckedProofs.theoremsOf(proofs).stream()
                .map(theorem -> "theorem " + theorem.name() + " : " + theorem.statement());
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
