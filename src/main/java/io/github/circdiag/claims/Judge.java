package io.github.circdiag.claims;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.Evidence.RefutedTwin;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.model.CircdiagException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * Decides one claim by its own checks. It holds only if every check passes and also refutes each of its wrong twins.
 * {@link Runner} then weighs its premises.
 */
public final class Judge {
    private final Claim claim;
    private final Settings settings;

    private Judge(Claim claim, Settings settings) {
        this.claim = claim;
        this.settings = settings;
    }

    /** Returns the verdict. A check that throws makes it undecided. */
    public static ClaimResult decide(Claim claim, Settings settings) {
        return decide(claim, settings, finding -> {});
    }

    /** Tells the listener of each size of a {@link DimensionClaim} as soon as that is decided. */
    static ClaimResult decide(Claim claim, Settings settings, Consumer<SizeFinding> listener) {
        try {
            Judge judge = new Judge(claim, settings);
            return claim instanceof DimensionClaim sized ? judge.decideBySize(sized, listener) : judge.decide();
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            return ClaimResult.undecided(claim, ClaimResult.reasonFor(e));
        }
    }

    /** An error leaves one size undecided, and the others still run. */
    private ClaimResult decideBySize(DimensionClaim sized, Consumer<SizeFinding> listener) {
        DimensionClaim.Trial trial = sized.start();
        List<SizeFinding> findings = new ArrayList<>();
        for (int n : sized.sizes()) {
            SizeFinding finding;
            try {
                finding = trial.at(n, generator(sized.origin().listing().toString(), n));
            } catch (CancellationException e) {
                break;
            } catch (RuntimeException | OutOfMemoryError e) {
                String cause =
                        e instanceof CircdiagException ? String.valueOf(e.getMessage()) : ClaimResult.reasonFor(e);
                finding = SizeFinding.undecided(n, cause.lines().findFirst().orElse(""));
            }
            findings.add(finding);
            listener.accept(finding);
        }
        return SizeTally.conclude(sized, findings, "it was interrupted");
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
            List<Falls> falls = Lists.map(check.twins(), twin -> falls(check, twin));
            int largest = largestSize(check, falls);
            Pass pass = run(check, Variant.STATED, n -> n <= largest);
            if (pass.counterexample().isPresent() && check.conclusive()) {
                Evidence found = new Evidence(check.kind(), check.description(), pass.sizes(), pass.cases(), List.of());
                return result(Status.REFUTED, List.of(found), pass.counterexample());
            }
            if (pass.counterexample().isPresent()) {
                problems.add("our own computation failed at size " + Collections.max(pass.sizes())
                        + ", which is no counterexample: " + check.description() + " ("
                        + pass.counterexample().get().explanation() + ")");
                continue;
            }
            List<RefutedTwin> twins = refutedTwins(check, falls, pass.sizes(), problems);
            if (pass.cases() == 0) {
                problems.add("no instance met the hypotheses of: " + check.description());
            }
            evidence.add(new Evidence(check.kind(), check.description(), pass.sizes(), pass.cases(), twins));
        }
        return problems.isEmpty()
                ? result(Status.HOLDS, evidence, Optional.empty())
                : ClaimResult.undecided(claim, String.join("; ", problems));
    }

    private Falls falls(Check check, Variant twin) {
        int largest = Math.max(check.usualMax(), settings.maxN().orElse(0));
        List<IntPredicate> classes = twin.eachParity() ? List.of(n -> n % 2 == 0, n -> n % 2 == 1) : List.of(n -> true);
        return new Falls(
                twin,
                classes.stream()
                        .map(sizes -> run(check, twin, sizes.and(n -> n <= largest)))
                        .filter(pass -> pass.counterexample().isPresent())
                        .map(pass -> Collections.max(pass.sizes()))
                        .toList());
    }

    private static List<RefutedTwin> refutedTwins(
            Check check, List<Falls> falls, List<Integer> passed, List<String> problems) {
        if (check.twins().isEmpty()) {
            problems.add("no counterexample was found, and no wrong twin shows that this check can fail: "
                    + check.description());
        }
        List<RefutedTwin> refuted = new ArrayList<>();
        for (Falls fall : falls) {
            String description = fall.twin().description();
            if (fall.sizes().isEmpty()) {
                problems.add("a wrong twin was not refuted: " + description);
                continue;
            }
            int first = Collections.min(fall.sizes());
            if (fall.twin().eachParity()
                    && fall.sizes().size() == 1
                    && passed.stream().anyMatch(n -> n % 2 != first % 2)) {
                problems.add("a wrong twin was not refuted at any " + (first % 2 == 0 ? "odd" : "even") + " size: "
                        + description);
            }
            refuted.add(new RefutedTwin(description, first));
        }
        return refuted;
    }

    /** A small --max-n never stops a check before it has shown that it can fail, or before a known counterexample. */
    private int largestSize(Check check, List<Falls> falls) {
        int needed = claim.statement().expected() == Status.REFUTED
                ? check.usualMax()
                : falls.stream()
                        .flatMap(fall -> fall.sizes().stream())
                        .max(Comparator.naturalOrder())
                        .orElse(check.sizes().get(0));
        return Math.max(needed, settings.maxN().orElse(check.usualMax()));
    }

    private Pass run(Check check, Variant variant, IntPredicate chosen) {
        List<Integer> sizes = new ArrayList<>();
        long cases = 0;
        for (int n : check.sizes().stream().filter(chosen::test).toList()) {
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
        return generator(claim.statement().id() + check.kind().label(), n);
    }

    private RandomGenerator generator(String subject, int n) {
        long place = (long) subject.hashCode() << 32 | n;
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

    /** The first size at which a twin fell, for each parity if it must fall at both. */
    private record Falls(Variant twin, List<Integer> sizes) {}
}
