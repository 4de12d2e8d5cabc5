package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.InvalidInputException;
import java.util.List;

/**
 * A line of text.
 *
 * @param number its place in the file, counted from 1
 * @param text its characters, without the line end
 * @param last the number of its last line in the file, which is a later one if a quoted field has a line break
 * @param inSheet whether it is a row of a workbook, with a tab between its cells
 */
record Line(int number, String text, int last, boolean inSheet) {
    private static final int MAX_QUOTED_TITLES = 5;

    Line(int number, String text) {
        this(number, text, number, false);
    }

    /** Returns whether another line comes right below this one. */
    boolean adjoins(Line below) {
        return last + 1 == below.number;
    }

    boolean isBlank() {
        return indent() == text.length();
    }

    /** Returns whether the line is neither blank nor a comment. */
    boolean hasContent() {
        return !isBlank() && !Comments.is(this);
    }

    /** Returns where the part between two positions ends, without the blanks at its end. */
    int trim(int from, int to) {
        int k = to;
        while (k > from && isBlank(text.charAt(k - 1))) {
            k--;
        }
        return k;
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
        if (inSheet) {
            StringBuilder letters = new StringBuilder();
            for (long k = text.substring(0, position)
                            .chars()
                            .filter(c -> c == '\t')
                            .count();
                    k >= 0;
                    k = k / 26 - 1) {
                letters.insert(0, (char) ('A' + k % 26));
            }
            return new InvalidInputException("cell " + letters + number + ": " + problem);
        }
        return new InvalidInputException("line " + number + ", column " + (position + 1) + ": " + problem);
    }

    static void noteTitles(List<Line> titles, List<String> notes) {
        if (titles.size() > MAX_QUOTED_TITLES) {
            notes.add("took " + titles.size() + " lines of text as a title, from line " + titles.get(0).number
                    + " to line " + titles.get(titles.size() - 1).number);
        } else {
            titles.forEach(line -> notes.add(line.takenAs("a title")));
        }
    }

    /** Returns the note that this line is no part of the numbers. */
    String takenAs(String role) {
        return "took line " + number + " as " + role + ": " + Messages.quote(text.strip());
    }
}
