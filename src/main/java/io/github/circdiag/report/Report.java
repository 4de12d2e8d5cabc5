package io.github.circdiag.report;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/**
 * The outcome of one run of the claims.
 *
 * @param settings how they were run
 * @param complete whether every claim of the catalogue was run
 * @param results the verdicts, in the order of the catalogue
 */
public record Report(Settings settings, boolean complete, List<ClaimResult> results) {
    public List<ClaimResult> withStatus(Status status) {
        return results.stream().filter(result -> result.status() == status).toList();
    }

    /** Returns the claims that did not get the status that they should. */
    public List<ClaimResult> unexpected() {
        return results.stream().filter(result -> !result.asExpected()).toList();
    }
}
