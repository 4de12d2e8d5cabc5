package io.github.circdiag.cli;

import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.Runner;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.ReportJson;
import io.github.circdiag.report.Summary;
import io.github.circdiag.run.ReportFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code circdiag verify}. */
@Command(
        name = "verify",
        header = "Check the claims of the paper and the notes, and write a report.",
        description = "Writes index.html, README.md and report.json. Exits 0 if every claim gets its expected"
                + " status, and 1 if not, or if the Coq proofs have changed since 'prove' last ran.")
final class VerifyCommand extends Subcommand {
    @Option(
            names = "--claim",
            paramLabel = "ID",
            split = ",",
            description =
                    "Check only this claim; may be repeated. A full report in DIR is kept, and this one goes to DIR/selected.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--max-n",
            paramLabel = "N",
            description =
                    "Check sizes up to N in place of each check's usual largest size, as far as the check allows.")
    @Nullable
    Integer maxN;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the random instances (default: ${DEFAULT-VALUE}).")
    long seed = Seeds.DEFAULT;

    @Option(names = "--out", paramLabel = "DIR", description = "The report's folder (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of("reports");

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "A claim that takes longer is undecided (default: ${DEFAULT-VALUE}).")
    int timeLimit = 300;

    @Option(
            names = "--threads",
            paramLabel = "K",
            description = "How many claims run at once (default: one for each core, at most 4).")
    int threads = Math.min(4, Runtime.getRuntime().availableProcessors());

    @Override
    public Integer call() {
        Settings settings =
                new Settings(seed, maxN == null ? OptionalInt.empty() : OptionalInt.of(positive("--max-n", maxN)));
        Runner runner =
                new Runner(positive("--threads", threads), Duration.ofSeconds(positive("--time-limit", timeLimit)));
        List<Claim> claims = ids.isEmpty() ? Catalog.all() : Catalog.select(ids);
        ReportFolder target = ReportFolder.open(folder, ids.isEmpty());
        Report report;
        try (TerminalProgress progress = new TerminalProgress()) {
            report = new Report(settings, ids.isEmpty(), runner.run(claims, settings, progress))
                    .with(CheckedProofs.bundled());
        }
        target.write(report);
        if (json) {
            printJson(ReportJson.of(report));
        } else {
            Summary.lines(report).forEach(out()::println);
            out().println("Report: " + target.path().resolve("index.html"));
        }
        return report.passed() ? Exit.YES : Exit.NO;
    }

    private static int positive(String option, int value) {
        if (value < 1) {
            throw new InvalidInputException(option + " must be at least 1, but is " + value);
        }
        return value;
    }
}
