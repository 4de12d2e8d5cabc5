package io.github.circdiag;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Runner;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.SizeTally;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.language.syntax.ClaimParser;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.model.ClaimStatus;
import io.github.circdiag.model.ClaimVerdict;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.model.SizeVerdict;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.Summary;
import io.github.circdiag.run.ReportFolder;
import io.github.circdiag.run.VerificationRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Checks claims, as {@code circdiag verify} does: your own, in the language of docs/language.md, or the built-in ones.
 * An instance is immutable. It writes no file unless it is given a folder.
 *
 * <pre>{@code
 * ClaimVerdict verdict = Verifier.standard().verify("let A, B: toeplitz; check A*B is toeplitz").get(0);
 * int smallest = verdict.counterexample().orElseThrow().n(); // 2
 * }</pre>
 *
 * <p>A mistake in a text, or an unknown id, throws {@link InvalidInputException} before any work.
 */
public final class Verifier {
    private final Optional<List<Integer>> sizes;
    private final long seed;
    private final Duration timeLimit;
    private final Optional<Path> folder;
    private final Progress progress;

    private Verifier(
            Optional<List<Integer>> sizes, long seed, Duration timeLimit, Optional<Path> folder, Progress progress) {
        this.sizes = sizes;
        this.seed = seed;
        this.timeLimit = timeLimit;
        this.folder = folder;
        this.progress = progress;
    }

    /** Returns the defaults of the command: each claim's own sizes, the default seed, and five minutes for a claim. */
    public static Verifier standard() {
        return new Verifier(
                Optional.empty(),
                Seeds.DEFAULT,
                Duration.ofSeconds(Runner.USUAL_SECONDS),
                Optional.empty(),
                Progress.NONE);
    }

    /** Replaces the sizes of each of your own claims. The built-in claims keep theirs. */
    public Verifier withSizes(Collection<Integer> dimensions) {
        List<Integer> increasing = ClaimParser.requireSizes(List.copyOf(new TreeSet<>(dimensions)));
        return new Verifier(Optional.of(increasing), seed, timeLimit, folder, progress);
    }

    /** Fixes every random case. */
    public Verifier withSeed(long newSeed) {
        return new Verifier(sizes, newSeed, timeLimit, folder, progress);
    }

    /** Leaves undecided what a claim has not finished in this time. */
    public Verifier withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("the time limit must be positive, but is " + limit);
        }
        return new Verifier(sizes, seed, limit, folder, progress);
    }

    /** Also writes the report, as {@code --out} does. */
    public Verifier withReportIn(Path target) {
        return new Verifier(sizes, seed, timeLimit, Optional.of(target), progress);
    }

    public Verifier withProgress(Progress listener) {
        return new Verifier(sizes, seed, timeLimit, folder, listener);
    }

    /** Checks the claims of a text, in their order. The first {@code claim} line may be left out. */
    public List<ClaimVerdict> verify(String text) {
        return run(VerificationRun.own(List.of(ClaimSource.inline(text)), List.of(), sizes));
    }

    /** Checks the claims of a file, in their order. */
    public List<ClaimVerdict> verify(Path file) {
        return run(VerificationRun.own(List.of(ClaimSource.read(file)), List.of(), sizes));
    }

    /**
     * Checks the built-in claims with these ids, or all of them if none is given, in the order of the report.
     *
     * @throws UndecidedException if the Coq proofs in this build do not match the record of their check
     */
    public List<ClaimVerdict> verifyBuiltIn(String... ids) {
        return run(VerificationRun.builtIn(List.of(ids)));
    }

    private List<ClaimVerdict> run(VerificationRun run) {
        Optional<ReportFolder> target = folder.map(path -> ReportFolder.open(path, run.scope()));
        Report report = run.judge(
                new Runner(Runner.usualThreads(), timeLimit), new Settings(seed, OptionalInt.empty()), progress);
        target.ifPresent(each -> each.write(report));
        report.formal().problem().ifPresent(problem -> {
            throw new UndecidedException("the Coq proofs do not match their record: " + problem);
        });
        return Lists.map(report.results(), result -> verdict(report, result));
    }

    private static ClaimVerdict verdict(Report report, ClaimResult result) {
        SortedMap<Integer, SizeVerdict> dimensions = new TreeMap<>();
        result.bySize().ifPresent(tally -> tally.findings().forEach(each -> dimensions.put(each.n(), each.verdict())));
        return new ClaimVerdict(
                result.statement().id(),
                result.statement().title(),
                ClaimStatus.valueOf(result.status().name()),
                ClaimStatus.valueOf(result.statement().expected().name()),
                Summary.evidence(report, result),
                dimensions,
                result.bySize().flatMap(SizeTally::failure).map(SizeFinding.Failure::refutation),
                result.counterexample().map(Counterexample::explanation).or(result::problem));
    }
}
