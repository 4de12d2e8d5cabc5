package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.model.SizeVerdict;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SizeTallyTest {
    /** Throws at n = 2, and never ends at n = 4. */
    private static final class Troubled implements DimensionClaim {
        @Override
        public Statement statement() {
            return Statement.of("troubled", "Troubled", Source.OWN, "line 1", "");
        }

        @Override
        public Origin origin() {
            return new Origin("-e", List.of(), List.of());
        }

        @Override
        public List<Integer> sizes() {
            return List.of(1, 2, 3, 4);
        }

        @Override
        public Trial start() {
            return (n, random) -> {
                while (n == 4 && !Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
                if (n == 2) {
                    throw new IllegalStateException("broken");
                }
                return SizeFinding.of(n, SizeVerdict.PROVED, Kind.SYMBOLIC, "so", 1);
            };
        }
    }

    @Test
    void anErrorOrTheTimeLimitLeavesTheOtherSizesDecided() {
        List<Long> steps = new CopyOnWriteArrayList<>();
        ClaimResult result = new Runner(1, Duration.ofSeconds(1))
                .run(
                        List.of(new Troubled()),
                        new Settings(1, OptionalInt.empty()),
                        (stage, done, total) -> steps.add(done))
                .get(0);
        assertThat(result.bySize().orElseThrow().findings())
                .extracting(SizeFinding::verdict)
                .containsExactly(SizeVerdict.PROVED, SizeVerdict.UNDECIDED, SizeVerdict.PROVED, SizeVerdict.UNDECIDED);
        assertThat(result.status()).isEqualTo(Status.UNDECIDED);
        assertThat(result.problem().orElseThrow()).contains("broken", "at n = 4, it passed the time limit of 1 s");
        assertThat(steps).startsWith(0L, 1L, 2L, 3L);
    }
}
