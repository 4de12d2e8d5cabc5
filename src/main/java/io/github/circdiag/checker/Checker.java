package io.github.circdiag.checker;

import java.util.Optional;

/** Decides whether a certificate is true. Each method returns why it is false, or nothing. */
public final class Checker {
    private Checker() {}

    /** Makes only the tests that take no time. Passing them does not make a certificate true. */
    public static Optional<String> screen(Assertion claim) {
        if (!Modulus.isPrime(claim.prime())) {
            return Optional.of(claim.prime() + " is not prime");
        }
        if (claim.blocks() && !claim.isOfConjecture()) {
            return Optional.of("the method blocks says nothing about a word other than CDC... with n+1 letters");
        }
        if (claim.rank() > (long) claim.n() * claim.n()) {
            return Optional.of("the rank " + claim.rank() + " exceeds n^2");
        }
        return Optional.empty();
    }

    /**
     * Screens the certificate and recomputes its rank.
     *
     * @param pairDone runs after each of the ⌊(n − 1)/2⌋ pairs of the method {@code blocks}
     */
    public static Optional<String> recheck(Assertion claim, Runnable pairDone) {
        return screen(claim).or(() -> {
            int rank = rank(claim, pairDone);
            return rank == claim.rank()
                    ? Optional.empty()
                    : Optional.of("the rank is " + rank + ", not " + claim.rank());
        });
    }

    private static int rank(Assertion claim, Runnable pairDone) {
        Modulus modulus = new Modulus(claim.prime());
        SplitMix point = new SplitMix(claim.seed(), claim.prime());
        return claim.blocks()
                ? new LimitRank(claim.n(), modulus, point).compute(pairDone)
                : JacobianRank.of(claim.n(), claim.word(), modulus, point);
    }
}
