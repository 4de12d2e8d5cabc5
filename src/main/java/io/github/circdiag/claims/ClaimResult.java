package io.github.circdiag.claims;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import java.util.List;
import java.util.Optional;

/**
 * A claim's verdict and what it rests on.
 *
 * @param sourceFile the file that holds the claim's code, from the root of the project
 * @param counterexample present when it is refuted
 * @param problem present when it is undecided: why, in plain text
 * @param bySize present for a user's claim
 */
public record ClaimResult(
        Statement statement,
        String sourceFile,
        Status status,
        List<Evidence> evidence,
        List<Exhibit> exhibits,
        Optional<Counterexample> counterexample,
        Optional<String> problem,
        Optional<SizeTally> bySize) {
    private static final String NO_MEMORY = "it ran out of memory";

    public ClaimResult(
            Statement statement,
            String sourceFile,
            Status status,
            List<Evidence> evidence,
            List<Exhibit> exhibits,
            Optional<Counterexample> counterexample,
            Optional<String> problem) {
        this(statement, sourceFile, status, evidence, exhibits, counterexample, problem, Optional.empty());
    }

    static ClaimResult undecided(Claim claim, String problem) {
        if (claim instanceof DimensionClaim sized) {
            return SizeTally.conclude(sized, List.of(), problem);
        }
        return new ClaimResult(
                claim.statement(),
                Catalog.sourceFile(claim),
                Status.UNDECIDED,
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.of(problem));
    }

    /** Returns the reason to give for a check that ended abruptly. */
    static String reasonFor(Throwable thrown) {
        return thrown instanceof OutOfMemoryError ? NO_MEMORY : "a check threw " + thrown;
    }

    public boolean ranOutOfMemory() {
        return problem.filter(reason -> reason.contains(NO_MEMORY)).isPresent();
    }

    /** Returns the verdict once Coq has proved the claim. That settles a cited claim, and overrules no check. */
    public ClaimResult onceProved() {
        return status == Status.CITED
                ? new ClaimResult(
                        statement.expecting(Status.HOLDS),
                        sourceFile,
                        Status.HOLDS,
                        evidence,
                        exhibits,
                        counterexample,
                        problem)
                : this;
    }

    /** Returns this result with its evidence, but undecided. */
    ClaimResult undecidedBecause(String reason) {
        return new ClaimResult(
                statement, sourceFile, Status.UNDECIDED, evidence, exhibits, Optional.empty(), Optional.of(reason));
    }

    public boolean asExpected() {
        return status == statement.expected();
    }
}
