package io.github.circdiag.claims;

import io.github.circdiag.claims.Evidence.RefutedTwin;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.claims.kit.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;

/** Decides one claim. It holds only if every check passes and also refutes each of its wrong twins. */
public final class Judge {
    private final Claim claim;
    private final Settings settings;

    private Judge(Claim claim, Settings settings) {
        this.claim = claim;
        this.settings = settings;
    }

    /** Returns the verdict. A check that throws makes it undecided. */
    public static ClaimResult decide(Claim claim, Settings settings) {
        try {
            return new Judge(claim, settings).decide();
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            return ClaimResult.undecided(claim, "a check threw " + e);
        }
    }

    private ClaimResult decide() {
        Statement statement = claim.statement();
        List<Check> checks = claim.checks();
        if (checks.isEmpty()) {
            return statement.expected() == Status.CITED
                    ? result(Status.CITED, List.of(), Optional.empty())
                    : ClaimResult.undecided(claim, "it has no check");
        }
        List<Evidence> evidence = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Check check : checks) {
            List<RefutedTwin> twins = refuteTwins(check, problems);
            Pass pass = run(check, Variant.STATED, largestSize(check, twins));
            if (pass.counterexample().isPresent()) {
                Evidence found = new Evidence(check.kind(), check.description(), pass.sizes(), pass.cases(), List.of());
                return result(Status.REFUTED, List.of(found), pass.counterexample());
            }
            if (pass.cases() == 0) {
                problems.add("no instance met the hypotheses of: " + check.description());
            }
            evidence.add(new Evidence(check.kind(), check.description(), pass.sizes(), pass.cases(), twins));
        }
        return problems.isEmpty()
                ? result(Status.HOLDS, evidence, Optional.empty())
                : ClaimResult.undecided(claim, String.join("; ", problems));
    }

    private List<RefutedTwin> refuteTwins(Check check, List<String> problems) {
        if (check.twins().isEmpty()) {
            problems.add("no counterexample was found, and no wrong twin shows that this check can fail: "
                    + check.description());
        }
        List<RefutedTwin> refuted = new ArrayList<>();
        for (Variant twin : check.twins()) {
            Pass pass = run(check, twin, check.usualMax());
            if (pass.counterexample().isPresent()) {
                refuted.add(new RefutedTwin(twin.description(), Collections.max(pass.sizes())));
            } else {
                problems.add("a wrong twin was not refuted: " + twin.description());
            }
        }
        return refuted;
    }

    /** A small --max-n never stops a check before it has shown that it can fail, or before a known counterexample. */
    private int largestSize(Check check, List<RefutedTwin> twins) {
        int needed = claim.statement().expected() == Status.REFUTED
                ? check.usualMax()
                : twins.stream()
                        .mapToInt(RefutedTwin::n)
                        .max()
                        .orElse(check.sizes().get(0));
        return Math.max(needed, settings.maxN().orElse(check.usualMax()));
    }

    private Pass run(Check check, Variant variant, int largest) {
        List<Integer> sizes = new ArrayList<>();
        long cases = 0;
        for (int n : check.sizes().stream().filter(size -> size <= largest).toList()) {
            Iterator<Outcome> outcomes =
                    check.cases().at(n, generator(check, n), variant).iterator();
            while (outcomes.hasNext()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                Outcome outcome = outcomes.next();
                if (outcome.isVacuous()) {
                    continue;
                }
                cases++;
                if (!sizes.contains(n)) {
                    sizes.add(n);
                }
                if (outcome.counterexample().isPresent()) {
                    return new Pass(sizes, cases, outcome.counterexample());
                }
            }
        }
        return new Pass(sizes, cases, Optional.empty());
    }

    /** The instances depend on nothing but the seed, the check and the size. */
    private RandomGenerator generator(Check check, int n) {
        long place = (long) (claim.statement().id() + check.kind().label()).hashCode() << 32 | n;
        return new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() ^ place);
    }

    private ClaimResult result(Status status, List<Evidence> evidence, Optional<Counterexample> counterexample) {
        return new ClaimResult(
                claim.statement(),
                Catalog.sourceFile(claim),
                status,
                evidence,
                claim.exhibits(settings.seed()),
                counterexample,
                Optional.empty());
    }

    private record Pass(List<Integer> sizes, long cases, Optional<Counterexample> counterexample) {}
}
