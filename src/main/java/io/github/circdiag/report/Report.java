package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.formal.FormalProof;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The outcome of one run of the claims.
 *
 * @param settings how they were run
 * @param complete whether every claim of the catalogue was run
 * @param results the verdicts, in the order of the catalogue
 * @param formal what Coq has proved of these claims
 */
public record Report(Settings settings, boolean complete, List<ClaimResult> results, CheckedProofs formal) {
    private static final String AS_PRINTED = ".as-printed";

    public Report(Settings settings, boolean complete, List<ClaimResult> results) {
        this(settings, complete, results, CheckedProofs.NONE);
    }

    /** Adds Coq's theorems to a report on built-in claims. */
    public Report with(CheckedProofs proofs) {
        return new Report(
                settings,
                complete,
                Lists.map(
                        results,
                        result -> proofs.of(result.statement().id()).isPresent() ? result.onceProved() : result),
                proofs);
    }

    /** Returns whether every claim got the status that it should, and the Coq sources match their record. */
    public boolean passed() {
        return unexpected().isEmpty() && formal.problem().isEmpty();
    }

    /** Returns whether a claim ran out of memory, and nothing that was decided is amiss. */
    public boolean lackedMemory() {
        return formal.problem().isEmpty()
                && unexpected().stream().anyMatch(ClaimResult::ranOutOfMemory)
                && unexpected().stream().allMatch(result -> result.status() == Status.UNDECIDED);
    }

    public ReportScope scope() {
        return !from(Source.OWN).isEmpty() ? ReportScope.OWN : complete ? ReportScope.ALL : ReportScope.SELECTED;
    }

    /** Returns the theorems behind a claim that holds. */
    public Optional<FormalProof> proofOf(ClaimResult result) {
        return formal.of(result.statement().id()).filter(proof -> result.status() == Status.HOLDS);
    }

    Standing standingOf(ClaimResult result) {
        return proofOf(result)
                .map(proof -> proof.omits().isEmpty() ? Standing.PROVED : Standing.PARTLY)
                .orElse(Standing.CHECKED);
    }

    List<ClaimResult> holding(Standing standing) {
        return where(result -> result.status() == Status.HOLDS && standingOf(result) == standing);
    }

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
        return id.endsWith(AS_PRINTED) && result.bySize().isEmpty()
                ? find(id.substring(0, id.length() - AS_PRINTED.length()))
                : Optional.empty();
    }

    /** Returns the claim {@code x.as-printed} for the claim {@code x}, if it was run. */
    Optional<ClaimResult> printedFormOf(ClaimResult result) {
        return find(result.statement().id() + AS_PRINTED)
                .filter(printed -> printed.bySize().isEmpty());
    }
}
