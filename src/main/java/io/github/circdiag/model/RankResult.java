package io.github.circdiag.model;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Whether almost every n × n matrix is a product of a word's factors.
 *
 * @param certificate the rank that was found, and where
 * @param verdict what follows from it
 * @param parameters the sum of the factors' dimensions, less one for each factor after the first
 * @param fewest whether the word is proved, and has too few parameters without its last factor
 * @param missChance if undecided: a bound on the chance that the random points all missed a higher rank that some
 *     other point has modulo the prime (Schwartz–Zippel). It is 1 where the bound says nothing
 * @param resumed whether the certificate was read from an earlier run's file, and not recomputed
 */
public record RankResult(
        Certificate certificate,
        Verdict verdict,
        long parameters,
        boolean fewest,
        OptionalDouble missChance,
        boolean resumed) {

    /** The answer for one dimension. */
    public enum Verdict {
        /** The rank is n². */
        PROVED,
        /** There are fewer than n² parameters. */
        REFUTED,
        /** There are enough parameters, but the rank fell short at every point tried, which proves nothing. */
        UNDECIDED;

        /** Returns the name that the command line uses. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
