package io.github.circdiag.formal;

import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the files claims.txt, which say what theorems prove what claims. docs/formal-proofs.md has the grammar. */
final class ClaimIndex {
    private static final String NAME = CoqSources.LIBRARY + "(?:\\.\\w+)+\\.[\\w']+";
    private static final Pattern LINE = Pattern.compile(
            "claim (?<id>\\S+)|theorem (?<name>" + NAME + ") : (?<type>" + NAME + ")|omits (?<omits>.+)");

    private final CoqSources sources;
    private final Map<String, FormalProof> proofs = new LinkedHashMap<>();
    private String current = "";

    private ClaimIndex(CoqSources sources) {
        this.sources = sources;
    }

    /** Throws an {@link InvalidInputException} with the place of a malformed line. */
    static List<FormalProof> read(CoqSources sources) {
        ClaimIndex index = new ClaimIndex(sources);
        sources.indexes().forEach(index::readFile);
        return List.copyOf(index.proofs.values());
    }

    private void readFile(String file) {
        current = "";
        List<String> lines = sources.text(file).lines().map(String::strip).toList();
        for (int k = 0; k < lines.size(); k++) {
            try {
                if (!lines.get(k).isEmpty() && !lines.get(k).startsWith("#")) {
                    readLine(lines.get(k));
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException(file + ", line " + (k + 1) + ": " + e.getMessage(), e);
            }
        }
        for (FormalProof proof : proofs.values()) {
            require(!proof.theorems().isEmpty(), file + ": the claim " + proof.claim() + " has no theorem");
        }
    }

    private void readLine(String text) {
        Matcher line = LINE.matcher(text);
        require(line.matches(), "expected 'claim ID', 'theorem NAME : STATEMENT' with full names, or 'omits TEXT'");
        if (line.group("id") != null) {
            current = line.group("id");
            require(!proofs.containsKey(current), "the claim " + current + " is listed twice");
            proofs.put(current, new FormalProof(current, List.of(), Optional.empty()));
            return;
        }
        FormalProof proof = proofs.get(current);
        if (proof == null) {
            throw new InvalidInputException("expected 'claim ID' first");
        }
        List<CoqTheorem> theorems = new ArrayList<>(proof.theorems());
        Optional<String> omits = Optional.ofNullable(line.group("omits"));
        if (omits.isPresent()) {
            require(proof.omits().isEmpty(), "a claim has one line 'omits' at most");
        } else {
            theorems.add(theorem(line.group("name"), line.group("type")));
        }
        proofs.put(current, new FormalProof(current, List.copyOf(theorems), omits.or(proof::omits)));
    }

    private CoqTheorem theorem(String name, String statement) {
        String file = CoqSources.fileOf(statement);
        require(file.endsWith("Statement.v"), statement + " must stand in a file whose name ends in Statement.v");
        String text = StatementText.of(sources.text(file), statement.substring(statement.lastIndexOf('.') + 1))
                .orElseThrow(() -> new InvalidInputException(file + " does not define " + statement));
        return new CoqTheorem(name, statement, file, text);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InvalidInputException(problem);
        }
    }
}
