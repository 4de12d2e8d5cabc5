package io.github.circdiag.conjecture;

import io.github.circdiag.model.InvalidInputException;

/** The kinds of a product's factors, from left to right. */
public record Word(String text) {
    public static final int MAX_LETTERS = 10_000;

    /** Throws {@link InvalidInputException} unless the text has 1 to {@link #MAX_LETTERS} known letters. */
    public Word {
        requireLength(text.length());
        for (int k = 0; k < text.length(); k++) {
            if ("CDTHLU".indexOf(text.charAt(k)) < 0) {
                throw new InvalidInputException("letter " + (k + 1) + " of the word is '" + text.charAt(k)
                        + "'; use C (circulant), D (diagonal), T (Toeplitz), H (Hankel), L and U (triangular)");
            }
        }
    }

    /** Returns the word of Conjecture 1: CDC… with n + 1 letters. */
    public static Word conjecture(int n) {
        return new Word("CD").repeatedTo(n + 1);
    }

    /** Repeats this word, and cuts it off after so many letters. */
    public Word repeatedTo(int length) {
        requireLength(length);
        return new Word(text.repeat(length / text.length() + 1).substring(0, length));
    }

    public int length() {
        return text.length();
    }

    public Letter letter(int position) {
        return Letter.valueOf(text.substring(position, position + 1));
    }

    /** Returns the sum of the factors' dimensions. */
    public long dimensions(int n) {
        long sum = 0;
        for (int k = 0; k < length(); k++) {
            sum += letter(k).dimension(n);
        }
        return sum;
    }

    /**
     * Returns the sum of the factors' dimensions, less one for each factor after the first. A scalar can move between
     * neighbours, so the products form a set of at most this dimension.
     */
    public long parameters(int n) {
        return dimensions(n) - (length() - 1);
    }

    private static void requireLength(int length) {
        if (length < 1 || length > MAX_LETTERS) {
            throw new InvalidInputException("a word has from 1 to " + MAX_LETTERS + " letters, not " + length);
        }
    }
}
