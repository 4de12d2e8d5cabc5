package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.model.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private static final Settings SETTINGS = new Settings(1, OptionalInt.empty());
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @Test
    void anErrorLeavesOneClaimUndecidedAndTheOthersRun() {
        Claim broken = FakeClaim.of("broken", (n, variant) -> {
            throw new java.io.IOError(new IOException("broken"));
        });
        AtomicLong done = new AtomicLong();
        List<ClaimResult> results = new Runner(1, AMPLE)
                .run(List.of(broken, FakeClaim.sound("a")), SETTINGS, (stage, count, total) -> done.set(count));
        assertThat(results).extracting(ClaimResult::status).containsExactly(Status.UNDECIDED, Status.HOLDS);
        assertThat(done).hasValue(2);
    }

    @Test
    void aClaimThatIgnoresInterruptsIsLeftBehindAtTheTimeLimit() {
        Semaphore gate = new Semaphore(0);
        Claim stuck = FakeClaim.of("stuck", (n, variant) -> {
            gate.acquireUninterruptibly();
            return Outcome.HOLDS;
        });
        List<ClaimResult> results = new Runner(1, Duration.ofMillis(1500))
                .run(List.of(stuck, FakeClaim.sound("a")), SETTINGS, Progress.NONE);
        gate.release(100);
        assertThat(results).extracting(ClaimResult::status).containsExactly(Status.UNDECIDED, Status.HOLDS);
        assertThat(results.get(0).problem()).contains("it passed the time limit of 1.5 s");
    }

    @Test
    void resultsDependOnTheSeedButNotOnTheThreads() {
        Check drawn = Check.of(Kind.EXACT, "a draw", List.of(1))
                .sampled(1, (n, random) -> random.nextLong(), (value, variant) -> Outcome.fails("drew " + value));
        List<Claim> claims =
                Lists.tabulate(12, k -> new FakeClaim(FakeClaim.statement("c" + k), List.of(drawn), List.of()));
        assertThat(new Runner(1, AMPLE).run(claims, SETTINGS, Progress.NONE))
                .isEqualTo(new Runner(5, AMPLE).run(claims, SETTINGS, Progress.NONE))
                .isNotEqualTo(new Runner(1, AMPLE).run(claims, new Settings(2, OptionalInt.empty()), Progress.NONE));
    }
}
