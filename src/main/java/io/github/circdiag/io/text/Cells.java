package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.InvalidInputException;
import java.util.Arrays;

/** The pieces of one line, held as positions so that a long line costs little. */
final class Cells {
    private final Line line;
    private int[] bounds = new int[16];
    private int size;

    Cells(Line line) {
        this.line = line;
    }

    /** Splits a line at blanks, up to a character that starts a comment. */
    static Cells words(Line line, char comment) {
        Cells words = new Cells(line);
        String text = line.text();
        for (int from = line.indent(); from < text.length() && text.charAt(from) != comment; ) {
            int to = from;
            while (to < text.length() && !Line.isBlank(text.charAt(to))) {
                to++;
            }
            words.add(from, to);
            from = line.skipBlanks(to);
        }
        return words;
    }

    void add(int from, int to) {
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * size);
        }
        bounds[2 * size] = from;
        bounds[2 * size++ + 1] = to;
    }

    /** Lengthens the last piece. */
    void extend(int to) {
        bounds[2 * size - 1] = to;
    }

    /** Returns the number of pieces up to the last that is not empty. */
    int filled() {
        int count = size;
        while (count > 0 && line.trim(from(count - 1), to(count - 1)) == from(count - 1)) {
            count--;
        }
        return count;
    }

    boolean isQuoted(int k) {
        return k < size && line.text().startsWith("\"", from(k) - 1);
    }

    Line line() {
        return line;
    }

    int size() {
        return size;
    }

    int from(int k) {
        return bounds[2 * k];
    }

    int to(int k) {
        return bounds[2 * k + 1];
    }

    /** Returns piece k. Within quotes, two quotes stand for one. */
    String text(int k) {
        String text = line.text().substring(from(k), to(k));
        return isQuoted(k) ? text.replace("\"\"", "\"") : text;
    }

    Complex number(int k, NumberParser parser) {
        return parser.parse(line, from(k), to(k));
    }

    /** Returns piece k, which must be a whole number between the bounds. The message calls it {@code what}. */
    long integer(int k, long least, long most, String what) {
        try {
            long value = Long.parseLong(line.text(), from(k), to(k), 10);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            if (most == Long.MAX_VALUE && text(k).chars().allMatch(Character::isDigit)) {
                throw error(k, what + " is too large");
            }
        }
        String range = most == Long.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most;
        throw error(k, what + " must be a whole number " + range + ", but is " + Messages.quote(text(k)));
    }

    InvalidInputException error(int k, String problem) {
        return line.error(k < size ? from(k) : line.text().length(), problem);
    }
}
