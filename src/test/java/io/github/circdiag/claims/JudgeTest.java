package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Law;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.sparse.Commutation;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static ClaimResult decide(Claim claim) {
        return Judge.decide(claim, new Settings(1, OptionalInt.empty()));
    }

    private static void assertUndecided(Claim claim, String problem) {
        ClaimResult result = decide(claim);
        assertThat(result.status()).isEqualTo(Status.UNDECIDED);
        assertThat(result.asExpected()).isFalse();
        assertThat(result.problem().orElseThrow()).contains(problem);
    }

    @Test
    void aClaimHoldsWithItsSizesCasesAndRefutedTwins() {
        ClaimResult result = decide(FakeClaim.sound("a"));
        assertThat(result.status()).isEqualTo(Status.HOLDS);
        assertThat(result.evidence())
                .containsExactly(new Evidence(
                        Kind.EXACT,
                        "a test",
                        List.of(1, 2, 3, 4),
                        4,
                        List.of(new Evidence.RefutedTwin("off by one", 3))));
    }

    @Test
    void aCounterexampleRefutes() {
        ClaimResult result = decide(FakeClaim.of("a", (n, variant) -> Outcome.require(n < 4, "four")));
        assertThat(result.status()).isEqualTo(Status.REFUTED);
        assertThat(result.asExpected()).isFalse();
        assertThat(result.counterexample().orElseThrow().explanation()).isEqualTo("four");
    }

    @Test
    void aSurvivingTwinLeavesItUndecided() {
        assertUndecided(FakeClaim.of("a", (n, variant) -> Outcome.HOLDS), "not refuted: off by one");
    }

    @Test
    void aTwinMustFallAtEachParityUnlessItIsWrongAtSomeSizesOnly() {
        Law<Integer> blindAtEvenSizes =
                (n, variant) -> Outcome.require(variant.is(Variant.STATED) || n % 2 == 0, "wrong");
        assertUndecided(FakeClaim.of("a", blindAtEvenSizes), "not refuted at any even size: off by one");
        Check some =
                Check.of(Kind.EXACT, "a test", 1, 4, 8).once(blindAtEvenSizes).refuting(Variant.twinAtSomeSize("odd"));
        Check odd = Check.of(Kind.EXACT, "a test", List.of(1, 3))
                .once(blindAtEvenSizes)
                .refuting(FakeClaim.TWIN);
        assertThat(decide(new FakeClaim(FakeClaim.statement("a"), List.of(some, odd), List.of()))
                        .status())
                .isEqualTo(Status.HOLDS);
    }

    @Test
    void aFailedSearchIsNoCounterexampleAndHidesNone() {
        Check failing = FakeClaim.of("a", (n, variant) -> Outcome.require(n < 4, "no root"))
                .checks()
                .get(0);
        Statement statement = FakeClaim.statement("a");
        assertUndecided(
                new FakeClaim(statement, List.of(failing.orUndecided()), List.of()),
                "failed at size 4, which is no counterexample: a test (no root)");
        assertThat(decide(new FakeClaim(statement, List.of(failing.orUndecided(), failing), List.of()))
                        .status())
                .isEqualTo(Status.REFUTED);
    }

    @Test
    void theAuditFindsThePartOfALawThatNoTwinFails() {
        TwinAudit audit = new TwinAudit(new FakeClaim(
                FakeClaim.statement("a"),
                new Commutation()
                        .checks().subList(1, 2).stream()
                                .map(check -> check.refuting(check.twins().get(0)))
                                .toList(),
                List.of()));
        assertThat(audit.decide(new Settings(1, OptionalInt.of(4))).status()).isEqualTo(Status.HOLDS);
        assertThat(audit.unguarded()).hasSize(2).allMatch(place -> place.contains("Commutation.java"));
    }

    @Test
    void aCheckWithoutATwinLeavesItUndecided() {
        Check check = Check.of(Kind.EXACT, "a test", List.of(1)).once((n, variant) -> Outcome.HOLDS);
        assertUndecided(new FakeClaim(FakeClaim.statement("a"), List.of(check), List.of()), "no wrong twin");
    }

    @Test
    void aThrowIsNoRefutationOfATwin() {
        assertUndecided(
                FakeClaim.of("a", (n, variant) -> {
                    if (variant.is(FakeClaim.TWIN)) {
                        throw new ArithmeticException("pivot");
                    }
                    return Outcome.HOLDS;
                }),
                "pivot");
    }

    @Test
    void vacuousCasesAreNoEvidence() {
        assertUndecided(
                FakeClaim.of(
                        "a", (n, variant) -> variant.is(FakeClaim.TWIN) ? Outcome.fails("wrong") : Outcome.VACUOUS),
                "no instance met the hypotheses");
    }

    @Test
    void onlyACitedClaimMayLackChecks() {
        Statement statement = FakeClaim.statement("a");
        assertUndecided(new FakeClaim(statement, List.of(), List.of()), "no check");
        assertThat(decide(new FakeClaim(statement.expecting(Status.CITED), List.of(), List.of()))
                        .status())
                .isEqualTo(Status.CITED);
    }

    @Test
    void theLargestSizeStaysBetweenTheTwinsFallAndTheChecksLimit() {
        Map.of(1, 4, 6, 6, 99, 8)
                .forEach((asked, run) -> assertThat(
                                Judge.decide(FakeClaim.sound("a"), new Settings(1, OptionalInt.of(asked)))
                                        .evidence()
                                        .get(0)
                                        .sizes())
                        .hasSize(run));
    }
}
