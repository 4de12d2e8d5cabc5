package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The top of the report: what holds, what is wrong as written, what is only cited, and how far to trust that. */
record Overview(Page page, Report report) {
    static final String TITLE = "Circulant and diagonal factors, checked";

    /** The results that a reader of the paper looks for first. */
    private static final List<String> HEADLINES =
            List.of("main-theorem", "conjecture", "conjecture-optimal", "every-matrix");

    void write() {
        page.heading(1, "top", TITLE);
        page.paragraph(
                "This report checks statements of the paper “Factoring matrices into the product of circulant and"
                        + " diagonal matrices” by Marko Huhtanen and Allan Perämäki (J. Fourier Anal. Appl. 21(5),"
                        + " 1018–1033, 2015, doi:10.1007/s00041-015-9395-0), of unsigned lecture notes titled"
                        + " “Vandermonde Matrix / Circulant Matrix”, and of our own proofs about the paper.");
        page.group(
                "tally",
                () -> page.list(Arrays.stream(Status.values()).map(this::tally).toList()));
        if (!report.complete()) {
            page.paragraph(page.strong("This run covers only the claims that were asked for."));
        }
        unexpected();
        FormalOverview formal = new FormalOverview(page, report);
        formal.alarm();
        page.group(
                "limits",
                () -> page.list(List.of(
                        page.strong("A finite check is no proof for all sizes.")
                                + " Unless its evidence is formal, “holds” means only that every check of a claim passed at"
                                + " the sizes listed with it.",
                        page.strong("We read both sources in machine-converted copies,")
                                + " and the paper as a preprint, whose numbering may differ. A slip"
                                + " reported here may belong to that copy alone.",
                        page.strong("Our proofs are model-written and not peer reviewed,")
                                + " even where Coq has checked them.")));
        holding();
        formal.write();
        new SlipTables(page, report).leading();
        cited();
        method();
    }

    private String tally(Status status) {
        List<ClaimResult> all = report.withStatus(status);
        boolean onlyAsPrinted = status == Status.REFUTED && all.stream().allMatch(ClaimResult::asExpected);
        int count = (onlyAsPrinted ? new SlipTables(page, report).wrongAsWritten() : all).size();
        return page.strong(Integer.toString(count)) + " "
                + switch (status) {
                    case HOLDS -> count == 1 ? "holds" : "hold";
                    case REFUTED -> onlyAsPrinted ? "wrong as written" : "refuted";
                    case CITED -> "only cited";
                    case UNDECIDED -> "undecided";
                };
    }

    private void unexpected() {
        if (!report.unexpected().isEmpty()) {
            page.group("alarm", () -> {
                page.heading(2, "not-as-expected", "Not as expected");
                page.list(Lists.map(
                        report.unexpected(),
                        result -> Phrases.title(page, result) + ": " + page.badge(result.status()) + ", but expected: "
                                + result.statement().expected().label() + "."));
            });
        }
    }

    private void holding() {
        List<ClaimResult> holding = report.withStatus(Status.HOLDS);
        if (holding.isEmpty()) {
            return;
        }
        page.heading(2, "what-holds", "What holds");
        List<String> items = new ArrayList<>();
        holding.stream()
                .filter(result -> HEADLINES.contains(result.statement().id()))
                .forEach(result -> items.add(page.strong(Phrases.title(page, result)) + ". Evidence: "
                        + Phrases.coverage(report, result) + "."));
        for (Source source : Chapters.ORDER) {
            long count = holding.stream()
                    .filter(result -> result.statement().source() == source)
                    .count();
            if (count > 0) {
                items.add(page.link(Phrases.name(source), "#" + Phrases.anchor(source)) + ": " + count + " of "
                        + Phrases.count(report.from(source).size(), "claim") + ", listed there with their evidence.");
            }
        }
        page.list(items);
    }

    private void cited() {
        if (!report.withStatus(Status.CITED).isEmpty()) {
            page.heading(2, "what-is-cited", "What is only cited");
            page.paragraph("The source quotes these from elsewhere, and nothing here checks them.");
            page.list(Lists.map(
                    report.withStatus(Status.CITED),
                    result -> Phrases.title(page, result) + ". " + Phrases.place(page, result.statement()) + "."));
        }
    }

    private void method() {
        page.heading(2, "how-to-read", "How the claims were checked");
        page.table(
                List.of("evidence, strongest first", "meaning"),
                Lists.map(List.of(Kind.values()), kind -> List.of(kind.label(), page.plain(kind.meaning()))));
        page.paragraph("A check that cannot fail shows nothing. So each one is also given " + page.strong("wrong twins")
                + " of its claim, with a flipped sign, a shifted index or a dropped hypothesis, and must refute them on"
                + " the same cases, at an odd and at an even size unless they are wrong at special sizes only. If a twin survives, a check throws or runs out of time, a solver of ours fails, or a premise is refuted or undecided, the claim is undecided."
                + " A size is the order of the matrix unless the check says otherwise, and 2..5 means 2, 3, 4 and 5.");
        page.paragraph("Random cases come from seed " + report.settings().seed() + ". This command repeats the run:");
        page.commands(List.of(Rerun.verify(report.settings(), report.complete() ? List.of() : report.results())));
    }
}
