package io.github.circdiag.claims.kit;

import java.util.random.RandomGenerator;

/** A dimension, and the seed from which a law draws the points that are to be generic. */
public record SeededSize(int n, long seed) {
    public static SeededSize draw(int n, RandomGenerator random) {
        return new SeededSize(n, random.nextLong());
    }
}
