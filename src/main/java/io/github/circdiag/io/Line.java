package io.github.circdiag.io;

import io.github.circdiag.model.InvalidInputException;

/**
 * A line of text.
 *
 * @param number its place in the file, counted from 1
 * @param text its characters, without the line end
 */
record Line(int number, String text) {
    boolean isBlank() {
        return indent() == text.length();
    }

    /** Returns the position of the first character that is not a blank. */
    int indent() {
        return skipBlanks(0);
    }

    int skipBlanks(int from) {
        int k = from;
        while (k < text.length() && isBlank(text.charAt(k))) {
            k++;
        }
        return k;
    }

    /** Counts as blank the no-break and zero-width spaces of pasted text, and the end mark of DOS. */
    static boolean isBlank(char c) {
        if (c <= ' ') {
            return c == ' ' || c == '\t' || c == '\f' || c == 0x1A;
        }
        return c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    InvalidInputException error(String problem) {
        return new InvalidInputException("line " + number + ": " + problem);
    }

    /** Returns the error for a problem at a position that is counted from 0. */
    InvalidInputException error(int position, String problem) {
        return new InvalidInputException("line " + number + ", column " + (position + 1) + ": " + problem);
    }

    /** Returns the note that this line is no part of the numbers. */
    String takenAs(String role) {
        return "took line " + number + " as " + role + ": " + Messages.quote(text.strip());
    }
}
