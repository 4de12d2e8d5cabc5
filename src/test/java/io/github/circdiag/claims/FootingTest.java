package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Status;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class FootingTest {
    private static Claim resting(String id, String... premises) {
        return new FakeClaim(
                FakeClaim.statement(id).restingOn(premises), FakeClaim.sound(id).checks(), List.of());
    }

    private static Claim cited(String id, String... premises) {
        return new FakeClaim(FakeClaim.statement(id).expecting(Status.CITED).restingOn(premises), List.of(), List.of());
    }

    private static List<ClaimResult> run(Claim... claims) {
        return new Runner(1, Duration.ofMinutes(5))
                .run(List.of(claims), new Settings(1, OptionalInt.empty()), (stage, done, total) -> {});
    }

    @Test
    void aFailedPremiseUndoesAllThatRestsOnIt() {
        List<ClaimResult> results = run(
                resting("top", "quoted"),
                cited("quoted", "false"),
                FakeClaim.of("false", (n, variant) -> Outcome.fails("no")),
                resting("beside", "open"),
                FakeClaim.of("open", (n, variant) -> Outcome.HOLDS),
                resting("lost", "nowhere"));
        assertThat(results)
                .filteredOn(result -> !result.statement().premises().isEmpty())
                .extracting(ClaimResult::status, result -> result.problem().orElse(""))
                .containsExactly(
                        tuple(Status.UNDECIDED, "it rests on false, which is refuted"),
                        tuple(Status.UNDECIDED, "it rests on false, which is refuted"),
                        tuple(Status.UNDECIDED, "it rests on open, which is undecided"),
                        tuple(Status.UNDECIDED, "it rests on nowhere, which is no claim"));
        assertThat(results.get(0).evidence()).isNotEmpty();
    }

    @Test
    void aCitedPremiseOrOneThatHoldsDoesNoHarm() {
        assertThat(run(resting("top", "quoted", "true"), cited("quoted"), FakeClaim.sound("true")))
                .extracting(ClaimResult::status)
                .containsExactly(Status.HOLDS, Status.CITED, Status.HOLDS);
    }

    @Test
    void aPremiseThatWasNotAskedForIsJudgedButNotListed() {
        assertThat(run(resting("top", "householder.as-printed")))
                .extracting(result -> result.problem().orElse(""))
                .containsExactly("it rests on householder.as-printed, which is refuted");
    }
}
