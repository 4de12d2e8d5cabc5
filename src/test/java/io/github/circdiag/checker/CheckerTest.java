package io.github.circdiag.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.conjecture.Jacobian;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.conjecture.Word;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    private static Optional<String> recheck(int n, String word, boolean blocks, long prime, long rank) {
        return Checker.recheck(new Assertion(n, word, blocks, prime, 1, rank), () -> {});
    }

    @Test
    void agreesWithTheProverOnRandomWords() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            int n = random.nextInt(1, 8);
            String word = random.ints(random.nextInt(1, 6), 0, 6)
                    .mapToObj(k -> "CDTHLU".substring(k, k + 1))
                    .collect(Collectors.joining());
            int rank = Jacobian.rank(new Word(word), n, 1);
            assertThat(recheck(n, word, false, Residues.PRIME, rank)).as(word).isEmpty();
            assertThat(recheck(n, word, false, Residues.PRIME, rank + 1))
                    .as(word)
                    .isPresent();
        }
    }

    /** The test vectors of docs/certificates.md, which come from a separate program with dense matrices. */
    @ParameterizedTest
    @CsvSource({
        "7, CDCDCDCD, jacobian, 7, 46",
        "4, TH, jacobian, 3, 13",
        "5, LUT, jacobian, 2, 13",
        "9, CDCDCDCDCD, blocks, 5, 77",
        "10, CDCDCDCDCDC, blocks, 3, 93",
        "12, CDCDCDCDCDCDC, blocks, 7, 144",
        "13, CDCDCDCDCDCDCD, blocks, 3, 162"
    })
    void matchesThePublishedVectors(int n, String word, String method, long prime, long rank) {
        assertThat(recheck(n, word, method.equals("blocks"), prime, rank)).isEmpty();
    }

    /** Near 2³¹ the sums overflow unless they are reduced in time. */
    @ParameterizedTest
    @ValueSource(longs = {1_048_573, 1_000_000_007, Integer.MAX_VALUE})
    void worksForAnyPrimeInItsRange(long prime) {
        assertThat(recheck(9, "CDCDCDCDC", false, prime, 73)).isEmpty();
        assertThat(recheck(12, "LLL", false, prime, 78)).isEmpty();
        assertThat(recheck(20, Word.conjecture(20).text(), true, prime, 400)).isEmpty();
    }

    /** Modulo 2 every P_k is the identity. */
    @ParameterizedTest
    @ValueSource(ints = {5, 6})
    void findsADegeneratePointDeficient(int n) {
        assertThat(recheck(n, Word.conjecture(n).text(), true, 2, (long) n * n).orElseThrow())
                .startsWith("the rank is");
    }

    @ParameterizedTest
    @CsvSource({
        "CDCDC, false, 1048575, 16, not prime",
        "CDCDC, true, 1042441, 16, not prime",
        "CDCDC, true, 1, 16, not prime",
        "CDCDC, false, 561, 16, not prime",
        "CCCCC, false, 1048573, 16, the rank is 4",
        "CDCD, false, 1048573, 16, the rank is 13",
        "CDCD, true, 1048573, 16, says nothing",
        "DCDCD, true, 1048573, 16, says nothing",
        "CDCDCD, true, 1048573, 16, says nothing",
        "CDCDC, true, 1048573, 17, exceeds",
        "CDCDC, true, 1048573, 15, the rank is 16"
    })
    void rejectsAForgery(String word, boolean blocks, long prime, long rank, String reason) {
        assertThat(recheck(4, word, blocks, prime, rank).orElseThrow()).contains(reason);
    }
}
