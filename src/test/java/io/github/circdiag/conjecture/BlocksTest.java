package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    private static final PrimeField FIELD = new PrimeField(Residues.PRIME);

    @Test
    void agreesWithTheJacobian() {
        for (int n = 2; n <= 26; n++) {
            assertThat(Blocks.rank(n, 7, 1, () -> {}))
                    .isEqualTo(Jacobian.rank(Word.conjecture(n), n, 7))
                    .isEqualTo(n * n);
        }
    }

    @Test
    void confirmsTheProofsWorkedExample() {
        assertThat(Blocks.rank(Matrix.ofIntegers(FIELD, new long[] {2, 1, 1, 1, 1}, new long[] {1, 2, 1, 1, 1})))
                .isEqualTo(25);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 12, 13, 129, 130})
    void failsAtDegeneratePoints(int n) {
        Matrix<Long> generic = point(n);
        assertThat(Blocks.rank(generic)).isEqualTo(n * n);
        Matrix<Long> repeated = Matrix.of(FIELD, n / 2, n, (i, j) -> generic.get(i == 1 ? 0 : i, j));
        assertThat(Blocks.rank(repeated)).isLessThan(n * n);
        Matrix<Long> identities = Matrix.of(FIELD, n / 2, n, (i, j) -> 1L);
        // The diagonals and the circulants, n − 1 commutators for each pair, and for even n those of slot m.
        assertThat(Blocks.rank(identities)).isBetween(2 * n - 1 + (n - 1) / 2 * (n - 1), 2 * n - 1 + n / 2 * (n - 1));
    }

    /** Among millions of blocks a few are singular, and only the right point and the right matrix find them. */
    @ParameterizedTest
    @ValueSource(ints = {7, 8})
    void meetsTheCheckerAtAnUnluckyPoint(int n) {
        long seed = n == 7 ? 650531 : 389647;
        int rank = Blocks.rank(n, seed, 2, () -> {});
        assertThat(rank).isLessThan(n * n);
        assertThat(Checker.recheck(
                        new Assertion(n, Word.conjecture(n).text(), true, Residues.PRIME, seed, rank), () -> {}))
                .isEmpty();
        Certificate retried =
                Prover.ofConjecture(RankMethod.BLOCKS, seed).decide(n).certificate();
        assertThat(retried.rank()).isEqualTo(n * n);
        assertThat(retried.seed()).isEqualTo(seed + (1L << 32));
    }

    private static Matrix<Long> point(int n) {
        RandomGenerator random = new SplittableRandom(n);
        return Matrix.of(FIELD, n / 2, n, (i, j) -> random.nextLong(1, Residues.PRIME));
    }
}
