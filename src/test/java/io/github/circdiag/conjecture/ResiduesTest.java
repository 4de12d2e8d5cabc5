package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.lapack.Grid;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ResiduesTest {
    private static final long P = Residues.PRIME;

    @Test
    void reductionIsExactUpToTheLargestSum() {
        long largest = Residues.MAX_PRODUCTS * Residues.BOUND * Residues.BOUND;
        RandomGenerator random = new SplittableRandom(1);
        for (int k = 0; k < 20_000; k++) {
            // Half way between two multiples of the prime, the quotient is hardest to round.
            long halfWay = (largest - random.nextLong(largest / 8)) / P * P - P / 2 + random.nextInt(-5, 6);
            long x = (k % 2 == 0 ? 1 : -1) * (k < 2 ? largest : halfWay);
            long reduced = (long) Residues.reduce((double) x);
            assertThat(reduced).isBetween(-Residues.BOUND, Residues.BOUND);
            assertThat((x - reduced) % P).isZero();
        }
    }

    @Test
    void theBoundOnProductsIsExactAndNearlyTight() {
        long factor = (Residues.BOUND - 1) | 1;
        double[] sum = {0};
        double[] source = {(double) factor};
        for (int k = 1; k <= Residues.MAX_PRODUCTS + 2; k++) {
            Residues.addMultiple(sum, (double) factor, source, 1);
            if (k == Residues.MAX_PRODUCTS) {
                assertThat((long) sum[0]).isEqualTo(k * factor * factor);
            }
        }
        assertThat((long) sum[0]).isNotEqualTo((Residues.MAX_PRODUCTS + 2) * factor * factor);
    }

    @Test
    void noGridIsLargeEnoughToPassTheBound() {
        assertThat((long) Echelon.MAX_RANK * Echelon.MAX_RANK).isGreaterThan(Grid.MAX_ENTRIES);
        assertThat(2 * RankProblem.LARGEST_DIMENSION).isLessThan(Echelon.MAX_RANK);
    }

    @Test
    void inverts() {
        for (long x : new long[] {1, -1, 2, 12_345, P / 2, -P / 2}) {
            assertThat(Math.floorMod(x * (long) Residues.inverse((double) x), P))
                    .isEqualTo(1);
        }
        assertThatThrownBy(() -> Residues.inverse(0)).isInstanceOf(ArithmeticException.class);
    }
}
