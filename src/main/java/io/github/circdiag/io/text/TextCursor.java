package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.util.List;

/** A position in a text that moves across lines, past blanks and comments. */
final class TextCursor {
    /** What {@link #peek} returns when there is no more. */
    static final char END = 0;

    private static final int LOOKAHEAD = 4;

    private final Lines lines;
    private final Comments comments = new Comments();
    private Line line;
    private int position;

    TextCursor(Lines lines, Line line, int position) {
        this.lines = lines;
        this.line = line;
        this.position = position;
    }

    Line line() {
        return line;
    }

    int position() {
        return position;
    }

    void moveTo(int target) {
        position = target;
    }

    /** Moves to the next character that means something, and returns it. */
    char peek() throws IOException {
        position = line.skipBlanks(position);
        while (position == line.text().length() || startsComment(line.text(), position)) {
            Line next = lines.next();
            if (next == null) {
                position = line.text().length();
                return END;
            }
            line = next;
            position = comments.skip(line) ? line.text().length() : line.indent();
        }
        char c = line.text().charAt(position);
        if (c == END) {
            throw error("a text cannot have the character NUL");
        }
        return c;
    }

    /** Returns the start of the next few lines, without moving. */
    String upcoming() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Line next : lines.peek(LOOKAHEAD)) {
            text.append(next.text(), next.indent(), Math.min(next.text().length(), next.indent() + LOOKAHEAD));
        }
        return text.toString();
    }

    /** Moves past the next character if it is this one. */
    boolean take(char c) throws IOException {
        boolean found = peek() == c;
        position += found ? 1 : 0;
        return found;
    }

    /** Reads a string in single or double quotes. Escapes stay as written. */
    String string() {
        String text = line.text();
        int end = position + 1;
        while (end < text.length() && text.charAt(end) != text.charAt(position)) {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= text.length()) {
            throw error("this quote is never closed");
        }
        String content = text.substring(position + 1, end);
        position = end + 1;
        return content;
    }

    /** Puts the next line after what is left of this one, where Mathematica has broken a line inside a number. */
    boolean joinNextLine() throws IOException {
        Line next = line.text().length() - position > ReadLimits.DIGITS ? null : lines.next();
        if (next != null) {
            String rest = line.text().substring(position).stripTrailing();
            line = new Line(
                    next.number(), (rest.endsWith("\\") ? rest.substring(0, rest.length() - 1) : rest) + next.text());
            position = 0;
        }
        return next != null;
    }

    /** Checks that nothing but comments is left. */
    void finish(List<String> notes) throws IOException {
        if (peek() != END) {
            throw error("unexpected " + Messages.quote(line.text().substring(position)) + " after the closing bracket");
        }
        comments.report(notes);
    }

    InvalidInputException error(String problem) {
        return line.error(position, problem);
    }

    /** A comment after data needs a blank or a separator before it, so that 5% and 1//2 are none. */
    static boolean startsComment(String text, int at) {
        char c = text.charAt(at);
        return (c == '#' || c == '%' || (c == '/' && text.startsWith("/", at + 1)))
                && (at == 0 || Line.isBlank(text.charAt(at - 1)) || ",;[]".indexOf(text.charAt(at - 1)) >= 0);
    }
}
