package io.github.circdiag.cli;

import io.github.circdiag.claims.Runner;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.language.syntax.ClaimParser;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.ReportJson;
import io.github.circdiag.report.ReportScope;
import io.github.circdiag.report.Summary;
import io.github.circdiag.run.ReportFolder;
import io.github.circdiag.run.VerificationRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag verify}. */
@Command(
        name = "verify",
        header = "Check the claims of the paper and the notes, or your own, and write a report.",
        description = "Writes index.html, README.md and report.json. Exits 0 if every claim gets its expected"
                + " status, and 1 if not, or if the Coq proofs have changed since 'prove' last ran.")
final class VerifyCommand extends Subcommand {
    private static final Path USUAL_FOLDER = Path.of("reports");

    @Parameters(
            paramLabel = "FILE",
            description = "Check your own claims, written as docs/language.md describes; - is stdin.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "-e",
            paramLabel = "TEXT",
            description = "Check a claim of your own, such as 'let A, B: circulant; check A*B == B*A'.")
    @Nullable
    String text;

    @Option(
            names = "--n",
            paramLabel = "DIMENSIONS",
            description = "The sizes for your own claims, such as 1..20,64 (default: each claim's, or 1..8).")
    @Nullable
    String sizes;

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

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The report's folder (default: reports, or reports/own for your own claims).")
    @Nullable
    Path folder;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "A claim that takes longer is undecided (default: ${DEFAULT-VALUE}).")
    int timeLimit = Runner.USUAL_SECONDS;

    @Option(
            names = "--threads",
            paramLabel = "K",
            description = "How many claims run at once (default: one for each core, at most 4).")
    int threads = Runner.usualThreads();

    @Override
    public Integer call() {
        Settings settings =
                new Settings(seed, maxN == null ? OptionalInt.empty() : OptionalInt.of(positive("--max-n", maxN)));
        Runner runner =
                new Runner(positive("--threads", threads), Duration.ofSeconds(positive("--time-limit", timeLimit)));
        VerificationRun run = files.isEmpty() && text == null ? builtIn() : own();
        Path usual = run.scope() == ReportScope.OWN
                ? USUAL_FOLDER.resolve(run.scope().label())
                : USUAL_FOLDER;
        ReportFolder target = ReportFolder.open(folder == null ? usual : folder, run.scope());
        Report report;
        try (TerminalProgress progress = new TerminalProgress()) {
            report = run.judge(runner, settings, progress);
        }
        target.write(report);
        if (json) {
            printJson(ReportJson.of(report));
        } else {
            Summary.lines(report).forEach(out()::println);
            out().println("Report: " + target.path().resolve("index.html"));
        }
        if (report.lackedMemory()) {
            note(Failures.heapIsFull());
            return Exit.BAD_INPUT;
        }
        return report.passed() ? Exit.YES : Exit.NO;
    }

    private VerificationRun builtIn() {
        if (sizes != null) {
            throw new InvalidInputException(
                    "--n sets the sizes of your own claims, from a FILE or -e. The built-in claims take --max-n");
        }
        return VerificationRun.builtIn(ids);
    }

    private VerificationRun own() {
        if (maxN != null) {
            throw new InvalidInputException("--max-n is for the built-in claims. Write --n 1.." + maxN);
        }
        Optional<List<Integer>> chosen = Optional.ofNullable(sizes).map(ClaimParser::sizes);
        List<ClaimSource> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(file.toString().equals("-") ? ClaimSource.read(System.in) : ClaimSource.read(file));
        }
        if (text != null) {
            sources.add(ClaimSource.inline(text));
        }
        return VerificationRun.own(sources, ids, chosen);
    }

    private static int positive(String option, int value) {
        if (value < 1) {
            throw new InvalidInputException(option + " must be at least 1, but is " + value);
        }
        return value;
    }
}
