package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PointGeneratorTest {
    /** The JDK's SplittableRandom is a third implementation of SplitMix64. */
    @Test
    void isSplitMix64() {
        for (long seed : new long[] {0, 1, -1, Long.MIN_VALUE}) {
            PointGenerator generator = new PointGenerator(seed);
            SplittableRandom reference = new SplittableRandom(seed);
            for (int k = 0; k < 100; k++) {
                assertThat(Math.floorMod((long) generator.getAsDouble(), (long) Residues.PRIME))
                        .isEqualTo(1 + Long.remainderUnsigned(reference.nextLong(), Residues.PRIME - 1));
            }
        }
    }
}
