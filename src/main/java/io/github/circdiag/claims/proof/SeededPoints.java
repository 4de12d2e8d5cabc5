package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.conjecture.Word;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The points that the seeds of certificates stand for, drawn without the prover or the checker. */
final class SeededPoints {
    /** For n = 3, 4, …, the least seed at which dim T is below n² modulo the prover's prime. */
    private static final List<Long> UNLUCKY = List.of(350_874L, 480_907L, 50_657L, 587_661L, 650_531L, 389_647L);

    /** How many seeds are tried at each size modulo a small prime, where many points are degenerate. */
    private static final int MANY = 24;

    private SeededPoints() {}

    /** A dimension, a prime and a seed. */
    record Point(int n, PrimeField field, long seed) {
        /** Returns the first vectors of n coordinates. The JDK's generator is SplitMix64. */
        List<List<Long>> vectors(int count) {
            SplittableRandom random = new SplittableRandom(seed);
            return Lists.tabulate(
                    count,
                    k -> Lists.tabulate(n, i -> 1 + Long.remainderUnsigned(random.nextLong(), field.prime() - 1L)));
        }

        /** Holds if the checker accepts the certificate of this rank here. */
        Outcome isCertified(Word word, boolean blocks, int rank) {
            return accepted(new Assertion(n, word.text(), blocks, field.prime(), seed, rank));
        }
    }

    static Outcome accepted(Assertion certificate) {
        Optional<String> flaw = Checker.recheck(certificate, () -> {});
        return Outcome.require(
                flaw.isEmpty(),
                "The checker rejects the certificate for $n = " + certificate.n() + "$: " + flaw.orElse("") + ".");
    }

    static Point ofProver(int n, long seed) {
        return new Point(n, new PrimeField(Residues.PRIME), seed);
    }

    /** Returns a seed whose point is degenerate for the method {@code blocks}, for n from 3 to 8. */
    static Optional<Long> unlucky(int n) {
        return n >= 3 && n - 3 < UNLUCKY.size() ? Optional.of(UNLUCKY.get(n - 3)) : Optional.empty();
    }

    /** Returns points modulo the first prime above n + 1. */
    static Stream<Point> moduloSmallPrime(int n) {
        PrimeField field =
                new PrimeField(BigInteger.valueOf(n + 1L).nextProbablePrime().intValueExact());
        return LongStream.range(0, MANY).mapToObj(seed -> new Point(n, field, seed));
    }
}
