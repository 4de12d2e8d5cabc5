package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.kit.Slip;
import io.github.circdiag.claims.kit.Status;
import java.util.List;

/** The flaws of the sources, by group. Only what is wrong as written stands at the top of the report. */
record SlipTables(Page page, Report report) {
    /** Returns the claims that were refuted as expected, and not by a mere misprint or an unstated hypothesis. */
    List<ClaimResult> wrongAsWritten() {
        return report.where(result -> result.status() == Status.REFUTED && result.asExpected() && !isLesser(result));
    }

    private static boolean isLesser(ClaimResult result) {
        return !result.statement().slips().isEmpty()
                && result.statement().slipsOf(Slip.Group.WRONG_AS_WRITTEN).isEmpty();
    }

    void leading() {
        if (!wrongAsWritten().isEmpty()) {
            page.heading(2, "what-is-false", "What is wrong as written");
            page.paragraph("Each entry shows a counterexample beside the corrected statement.");
            page.group(
                    "index",
                    () -> page.table(
                            List.of("statement", "place", "corrected form"),
                            Lists.map(wrongAsWritten(), this::corrected)));
        }
        if (hasLesser()) {
            page.paragraph("Unstated hypotheses and misprints are " + page.link("listed at the end", "#lesser-slips")
                    + ", with the rule that sorts them. The claims that hold are stated with those mended.");
        }
    }

    private List<String> corrected(ClaimResult result) {
        return List.of(
                Phrases.title(page, result),
                Phrases.place(page, result.statement()),
                report.correctionOf(result)
                        .map(correction -> page.link(
                                "correction " + page.badge(correction.status()),
                                "#" + correction.statement().id()))
                        .orElse("not run"));
    }

    void lesser() {
        if (!hasLesser()) {
            return;
        }
        page.heading(2, "lesser-slips", "Lesser slips");
        page.paragraph(page.plain(Slip.RULE));
        page.paragraph(
                "Some of these have their printed form checked too, and refuted. That makes them no graver than the rest.");
        table("all-hypotheses", Slip.Group.UNSTATED_HYPOTHESIS);
        table("all-misprints", Slip.Group.MISPRINT);
    }

    private boolean hasLesser() {
        return !rows(Slip.Group.UNSTATED_HYPOTHESIS).isEmpty()
                || !rows(Slip.Group.MISPRINT).isEmpty();
    }

    private void table(String anchor, Slip.Group group) {
        if (!rows(group).isEmpty()) {
            page.heading(3, anchor, group.heading());
            page.table(List.of("place", "slip"), rows(group));
        }
    }

    private List<List<String>> rows(Slip.Group group) {
        return report.results().stream()
                .flatMap(result -> result.statement().slipsOf(group).stream()
                        .map(slip -> List.of(
                                page.link(
                                        Phrases.place(page, result.statement()),
                                        "#" + result.statement().id()),
                                page.prose(slip))))
                .toList();
    }
}
