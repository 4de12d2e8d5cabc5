package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.kit.Source;
import java.util.List;
import java.util.Locale;

/** The body of the report: for each source its graph, its table and its claims; then the lesser slips. */
record Chapters(Page page, Report report, ClaimEntry entries) {
    static final List<Source> ORDER = List.of(Source.PAPER, Source.PROOFS, Source.NOTES);

    void write() {
        ORDER.stream()
                .filter(source -> !report.from(source).isEmpty())
                .forEach(source -> page.group("chapter", () -> chapter(source)));
        new SlipTables(page, report).lesser();
    }

    private void chapter(Source source) {
        List<ClaimResult> claims = report.from(source);
        page.heading(2, Phrases.anchor(source), Phrases.name(source));
        if (source == Source.PROOFS) {
            page.paragraph(
                    "These are the steps and consequences of the proofs in " + page.code("proofs/")
                            + ", which are model-written and not peer reviewed. Coq has checked only those with formal evidence.");
        }
        if (claims.size() > 1) {
            page.group(
                    "graph",
                    () -> page.figure(
                            "premises-" + source.name().toLowerCase(Locale.ROOT),
                            GraphPicture.svg(report, source),
                            "Which claims rest on which. An arrow leads from a premise, unless a chain of arrows already does."
                                    + " A dashed line joins a corrected statement to the printed one, and a dashed box belongs to another source."
                                    + " The arrows follow the written arguments and the checks: a Coq theorem rests on nothing unproved."));
            page.group(
                    "index",
                    () -> page.table(
                            List.of("claim", "place", "status", "evidence and sizes"),
                            Lists.map(
                                    claims,
                                    result -> List.of(
                                            Phrases.title(page, result),
                                            page.plain(result.statement().place()),
                                            page.badge(result.status()),
                                            Phrases.coverage(report, result)))));
        }
        claims.forEach(entries::write);
    }
}
