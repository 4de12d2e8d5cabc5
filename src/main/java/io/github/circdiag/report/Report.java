package io.github.circdiag.report;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The outcome of one run of the claims.
 *
 * @param settings how they were run
 * @param complete whether every claim of the catalogue was run
 * @param results the verdicts, in the order of the catalogue
 */
public record Report(Settings settings, boolean complete, List<ClaimResult> results) {
    private static final String AS_PRINTED = ".as-printed";

    /** Returns the claims that did not get the status that they should. */
    public List<ClaimResult> unexpected() {
        return where(result -> !result.asExpected());
    }

    List<ClaimResult> withStatus(Status status) {
        return where(result -> result.status() == status);
    }

    List<ClaimResult> from(Source source) {
        return where(result -> result.statement().source() == source);
    }

    List<ClaimResult> where(Predicate<ClaimResult> test) {
        return results.stream().filter(test).toList();
    }

    Optional<ClaimResult> find(String id) {
        return results.stream()
                .filter(result -> result.statement().id().equals(id))
                .findFirst();
    }

    /** Returns the claim {@code x} for the claim {@code x.as-printed}, if it was run. */
    Optional<ClaimResult> correctionOf(ClaimResult result) {
        String id = result.statement().id();
        return id.endsWith(AS_PRINTED) ? find(id.substring(0, id.length() - AS_PRINTED.length())) : Optional.empty();
    }

    /** Returns the claim {@code x.as-printed} for the claim {@code x}, if it was run. */
    Optional<ClaimResult> printedFormOf(ClaimResult result) {
        return find(result.statement().id() + AS_PRINTED);
    }
}
