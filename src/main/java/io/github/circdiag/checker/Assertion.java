package io.github.circdiag.checker;

/**
 * What a well-formed certificate asserts. None of it is trusted yet.
 *
 * @param blocks whether the method is {@code blocks}, and not {@code jacobian}
 */
public record Assertion(int n, String word, boolean blocks, long prime, long seed, long rank) {
    /** Returns whether the word is that of Conjecture 1: CDC… with n + 1 letters. */
    public boolean isOfConjecture() {
        return word.equals("CD".repeat(n).substring(0, n + 1));
    }

    /** Returns whether the rank is n², the only one that proves anything. */
    public boolean isFullRank() {
        return rank == (long) n * n;
    }

    /** Returns the number of entries of the largest matrix that a check holds. */
    public long entries() {
        long rows = blocks
                ? 4
                : word.chars()
                        .mapToLong(letter -> JacobianRank.parameters((char) letter, n))
                        .sum();
        return rows * n * n;
    }
}
