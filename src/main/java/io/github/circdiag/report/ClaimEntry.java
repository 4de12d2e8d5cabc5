package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.chart.Charts;
import io.github.circdiag.chart.PatternPicture;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Evidence;
import io.github.circdiag.claims.SizeTally;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Slip;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.wording.Prose;
import io.github.circdiag.wording.SizeLists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One claim's part of the report.
 *
 * @param projectRoot the link to the project's source. Without it a file is named but not linked
 */
record ClaimEntry(Page page, Report report, Optional<String> projectRoot) {
    void write(ClaimResult result) {
        Statement statement = result.statement();
        page.group("claim " + result.status().label(), () -> {
            page.heading(3, statement.id(), page.plain(statement.title()));
            page.group(
                    "facts",
                    () -> page.paragraph(String.join(
                            " · ",
                            page.badge(result.status()),
                            Phrases.place(page, statement),
                            page.code(statement.id()))));
            if (!result.asExpected()) {
                page.group(
                        "alarm",
                        () -> page.paragraph(page.strong("Not as expected ("
                                        + statement.expected().label() + ").")
                                + result.problem()
                                        .map(problem -> " Undecided because " + page.prose(problem) + ".")
                                        .orElse("")));
            }
            statement(result);
            result.counterexample().ifPresent(this::counterexample);
            report.proofOf(result).ifPresent(new FormalEntry(page, projectRoot)::write);
            result.exhibits().forEach(this::exhibit);
            listed(
                    result.status() == Status.REFUTED && result.bySize().isEmpty()
                            ? "The search that found it"
                            : "Evidence",
                    Lists.map(result.evidence(), this::evidence));
            for (Slip.Group group : Slip.Group.values()) {
                listed(group.heading(), Lists.map(statement.slipsOf(group), page::prose));
            }
            listed("Caveats", Lists.map(statement.caveats(), page::prose));
            page.group("facts", () -> result.bySize().ifPresentOrElse(this::origin, () -> references(result)));
        });
    }

    private void statement(ClaimResult result) {
        String text = page.prose(result.statement().text());
        report.correctionOf(result)
                .ifPresentOrElse(
                        correction -> page.group("pair", () -> {
                            page.group(
                                    result.status().label(),
                                    () -> page.paragraph(page.strong("As printed.") + " " + text));
                            page.group(
                                    correction.status().label(),
                                    () -> page.paragraph(page.strong("Corrected") + " ("
                                            + page.link(
                                                    correction.status().label(),
                                                    "#" + correction.statement().id()) + "). "
                                            + page.prose(correction.statement().text())));
                        }),
                        () -> page.paragraph(text));
        report.printedFormOf(result)
                .ifPresent(printed -> page.paragraph("This corrects the source. Its "
                        + page.link("printed form", "#" + printed.statement().id()) + " is checked next."));
    }

    private void counterexample(Counterexample found) {
        page.paragraph(page.strong("Counterexample.") + " " + page.prose(found.explanation()));
        if (!found.matrices().isEmpty()) {
            page.gallery(Lists.map(found.matrices(), Latex::of));
        }
    }

    private void exhibit(Exhibit exhibit) {
        String caption = page.prose(exhibit.caption());
        if (exhibit instanceof Exhibit.Formula formula) {
            page.paragraph(page.strong("Derived in this run.") + " " + caption);
            page.formulas(formula.lines());
        } else if (exhibit instanceof Exhibit.Table table) {
            page.paragraph(caption);
            page.table(
                    Lists.map(table.header(), page::prose),
                    Lists.map(table.rows(), row -> Lists.map(row, page::prose)));
        } else if (exhibit instanceof Exhibit.Plot plot) {
            Exhibit.Plot bare = new Exhibit.Plot(plot.name(), "", plot.x(), plot.y(), plot.series());
            page.figure(
                    plot.name(),
                    new Charts(plot.y().label() + " against " + plot.x().label())
                            .add(bare)
                            .svg(),
                    caption);
        } else if (exhibit instanceof Exhibit.Patterns patterns) {
            page.figure(patterns.name(), PatternPicture.svg(patterns), caption);
        }
    }

    private String evidence(Evidence evidence) {
        String twins = evidence.twins().stream()
                .map(twin -> page.prose(twin.description()) + " (at size " + twin.n() + ")")
                .collect(Collectors.joining("; "));
        return page.strong(evidence.kind().label()) + ", "
                + Prose.plural(evidence.sizes().size(), "size") + " "
                + SizeLists.of(evidence.sizes())
                + " (" + Phrases.count(evidence.cases(), "case") + "): " + page.prose(evidence.description()) + "."
                + (twins.isEmpty()
                        ? ""
                        : "<br>Refuted " + Prose.plural(evidence.twins().size(), "twin") + ": " + twins + ".");
    }

    private void listed(String label, List<String> items) {
        if (!items.isEmpty()) {
            page.group("listed", () -> {
                page.paragraph(page.strong(label));
                page.list(items);
            });
        }
    }

    private void origin(SizeTally tally) {
        page.paragraph("As written, and the command that checks it again:");
        page.listing("text", String.join("\n", tally.origin().listing()));
        page.commands(List.of(Rerun.own(report.settings(), tally.origin().arguments())));
    }

    private void references(ClaimResult result) {
        String premises = result.statement().premises().stream()
                .map(id -> report.find(id).isPresent() ? page.link(page.code(id), "#" + id) : page.code(id))
                .collect(Collectors.joining(", "));
        String restsOn = premises.isEmpty() ? "" : "Rests on " + premises + ". ";
        if (result.evidence().isEmpty() && result.status() != Status.UNDECIDED) {
            page.paragraph(
                    restsOn + (result.status() == Status.CITED ? "Nothing here checks it." : "Coq alone checks it."));
            return;
        }
        String file = result.sourceFile();
        page.paragraph(restsOn + "Checked by "
                + projectRoot
                        .map(root -> page.link(page.code(file.substring(file.lastIndexOf('/') + 1)), root + file))
                        .orElse(page.code(file))
                + ". To rerun its checks and its properties:");
        page.commands(List.of(Rerun.verify(report.settings(), List.of(result)), Rerun.properties(result)));
    }
}
