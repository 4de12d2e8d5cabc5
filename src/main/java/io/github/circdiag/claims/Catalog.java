package io.github.circdiag.claims;

import io.github.circdiag.claims.factoring.FactoringClaims;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.claims.notes.NotesClaims;
import io.github.circdiag.claims.proof.ProofClaims;
import io.github.circdiag.claims.sparse.SparseClaims;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.model.InvalidInputException;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every claim, in the order of the report. */
public final class Catalog {
    private Catalog() {}

    public static List<Claim> all() {
        return Stream.of(SparseClaims.all(), FactoringClaims.all(), ProofClaims.all(), NotesClaims.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns what the claims say. One that its source only cites is expected to hold if Coq has proved it. */
    public static List<Statement> statements(CheckedProofs proofs) {
        return all().stream()
                .map(Claim::statement)
                .map(statement -> statement.expected() == Status.CITED
                                && proofs.of(statement.id()).isPresent()
                        ? statement.expecting(Status.HOLDS)
                        : statement)
                .toList();
    }

    /**
     * Returns the claims with these ids, in the order of the report.
     *
     * @throws InvalidInputException if an id names no claim
     */
    public static List<Claim> select(Collection<String> ids) {
        List<Claim> all = all();
        List<String> known = all.stream().map(claim -> claim.statement().id()).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                String nearest = Collections.max(known, Comparator.comparingDouble(other -> likeness(id, other)));
                throw new InvalidInputException("no claim has the id '" + id + "'. "
                        + (likeness(id, nearest) > 0.25 ? "Did you mean '" + nearest + "'? " : "")
                        + "'circdiag claims' lists them");
            }
        }
        return all.stream()
                .filter(claim -> ids.contains(claim.statement().id()))
                .toList();
    }

    /** Returns the file that holds a claim's code, from the root of the project. */
    static String sourceFile(Claim claim) {
        return "src/main/java/" + claim.getClass().getNestHost().getName().replace('.', '/') + ".java";
    }

    /** The share of adjacent pairs of letters that a typed word has in common with an id. */
    private static double likeness(String typed, String id) {
        String word = typed.toLowerCase(Locale.ROOT);
        long shared = IntStream.range(1, word.length())
                .filter(k -> id.contains(word.substring(k - 1, k + 1)))
                .count();
        return 2.0 * shared / (word.length() + id.length());
    }
}
