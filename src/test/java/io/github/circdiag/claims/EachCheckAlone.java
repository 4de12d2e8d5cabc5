package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The tests of the profile {@code mutation-claims}: each check of each claim, judged alone at its smallest sizes, so
 * that a mutant meets only the checks that reach it. Nothing else runs this class.
 */
class EachCheckAlone {
    private static final int SIZES = 4;

    /** Exact checks are cheap, and the ranks show some faults only from n = 6 on. */
    private static final int SIZES_IF_EXACT = 7;

    /** Processor time, unlike PIT's clock, does not count a mutant as killed because the machine is busy. */
    private static final int SECONDS = 5;

    private static final int SECONDS_IF_EXHAUSTIVE = 15;

    /** What one mutant left in this cache would kill the next. */
    @BeforeEach
    void forgetTheListedSubspaces() throws ReflectiveOperationException {
        Field cache =
                Class.forName("io.github.circdiag.claims.sparse.Subspaces").getDeclaredField("LISTED");
        cache.setAccessible(true);
        ((Map<?, ?>) cache.get(null)).clear();
    }

    static Stream<Arguments> checks() {
        return Catalog.all().stream()
                .flatMap(claim -> IntStream.range(0, claim.checks().size())
                        .mapToObj(k -> Arguments.of(claim.statement().id(), k + 1, claim)));
    }

    @ParameterizedTest(name = "{0}, check {1}")
    @MethodSource("checks")
    void aCheckGivesTheExpectedStatus(String id, int number, Claim claim) {
        Check check = claim.checks().get(number - 1);
        int count = check.kind() == Kind.EXACT ? SIZES_IF_EXACT : SIZES;
        int largest = Math.min(
                check.usualMax(),
                check.sizes().get(Math.min(count, check.sizes().size()) - 1));
        Timer watchdog = haltAfter(check.kind() == Kind.EXHAUSTIVE ? SECONDS_IF_EXHAUSTIVE : SECONDS);
        ClaimResult result = Judge.decide(
                new FakeClaim(claim.statement(), List.of(check), List.of()), new Settings(1, OptionalInt.of(largest)));
        watchdog.cancel();
        assertThat(result.status())
                .as("%s: %s", id, result.problem())
                .isEqualTo(claim.statement().expected());
    }

    /** An endless loop ends only with its JVM. PIT then records a run error, and starts another. */
    private static Timer haltAfter(int seconds) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long thread = Thread.currentThread().getId();
        long deadline =
                clock.getThreadCpuTime(thread) + Duration.ofSeconds(seconds).toNanos();
        Timer timer = new Timer(true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (clock.getThreadCpuTime(thread) > deadline) {
                            Runtime.getRuntime().halt(1);
                        }
                    }
                },
                500,
                500);
        return timer;
    }
}
