package io.github.circdiag.report;

import io.github.circdiag.claims.ClaimResult;
import java.util.List;
import java.util.stream.Collectors;

/** The part of the report's top that tells what is proved for all n from what is only checked. */
record FormalOverview(Page page, Report report) {
    /** Says why no proof is claimed, if the record cannot be used. */
    void alarm() {
        report.formal()
                .problem()
                .ifPresent(problem -> page.group("alarm", () -> {
                    page.heading(2, "no-formal-proof", "No formal proof is claimed");
                    page.paragraph("The Coq sources do not match the record of their last check: " + page.plain(problem)
                            + ". Run " + page.code("./circdiag prove") + ".");
                }));
    }

    void write() {
        if (report.where(result -> report.proofOf(result).isPresent()).isEmpty()) {
            return;
        }
        page.heading(2, "what-is-proved", "What is proved for all n, and what is only checked");
        page.paragraph(
                page.strong("This run did not rerun Coq.") + " It compared the Coq sources with the record of a run"
                        + " in which Coq " + page.plain(report.formal().coqVersion())
                        + " and its checker accepted each theorem,"
                        + " with no axiom. " + page.code("./circdiag prove")
                        + " repeats that run. Coq vouches for the proofs, but"
                        + " not that a statement says what its claim says. The statements are model-written, and have had no human"
                        + " review. Each claim shows its own.");
        list(Standing.PROVED, "Proved for all sizes");
        list(Standing.PARTLY, "Proved in part, with the rest named in the entry");
        list(Standing.CHECKED, "Only checked, at the sizes listed");
    }

    private void list(Standing standing, String label) {
        List<ClaimResult> claims = report.holding(standing);
        if (!claims.isEmpty()) {
            page.paragraph(page.strong(label + " (" + claims.size() + ").") + " "
                    + claims.stream()
                            .map(result -> page.link(
                                    page.code(result.statement().id()),
                                    "#" + result.statement().id()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }
}
