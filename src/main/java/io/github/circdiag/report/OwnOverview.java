package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.chart.VerdictGrid;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.SizeTally;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.model.SizeVerdict;
import io.github.circdiag.wording.SizeLists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The top of a report on a user's claims: the totals, the claims against n, and what the verdicts mean. */
record OwnOverview(Page page, Report report) {
    static final String TITLE = "Your claims, checked";

    /** The anchors start with a character that no id of a claim does. */
    void write() {
        page.heading(1, "_top", TITLE);
        page.group(
                "tally own",
                () -> page.list(Lists.map(
                        List.of(Status.HOLDS, Status.REFUTED, Status.UNDECIDED),
                        status -> page.strong(Integer.toString(
                                        report.withStatus(status).size())) + " " + status.label())));
        page.group(
                "limits",
                () -> page.paragraph(page.strong("A verdict covers only its own size.")
                        + " Nothing here is a proof for all n. Random cases come from seed "
                        + report.settings().seed() + "."));
        Map<String, List<SizeFinding>> rows = new LinkedHashMap<>();
        report.results()
                .forEach(result ->
                        rows.put(result.statement().id(), tally(result).findings()));
        page.figure("verdicts", VerdictGrid.svg(rows), "The claims against n.");
        page.group(
                "index",
                () -> page.table(List.of("claim", "verdicts by n", "status"), Lists.map(report.results(), this::row)));
        page.table(
                List.of("verdict", "meaning"),
                Lists.map(List.of(SizeVerdict.values()), verdict -> List.of(verdict.label(), meaning(verdict))));
        page.heading(2, "_claims", "The claims");
    }

    private List<String> row(ClaimResult result) {
        return List.of(
                Phrases.title(page, result),
                tally(result).stretches().stream()
                        .map(stretch -> stretch.verdict().label() + " "
                                + SizeLists.briefly(stretch.evidence().sizes()))
                        .collect(Collectors.joining("; ")),
                page.badge(result.status()) + (result.asExpected() ? "" : " " + page.strong("not as expected")));
    }

    private static SizeTally tally(ClaimResult result) {
        return result.bySize().orElseThrow();
    }

    private static String meaning(SizeVerdict verdict) {
        return switch (verdict) {
            case PROVED -> "true for every value at this n: with indeterminate entries, or in every case";
            case HOLDS -> "true in exact arithmetic on the random and special cases that were tried";
            case REFUTED -> "a counterexample, confirmed in characteristic 0 with no rounding";
            case NO_CASE -> "no case was found that is defined and meets the assumptions";
            case UNDECIDED -> "out of time, or an error";
        };
    }
}
