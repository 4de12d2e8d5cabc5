package io.github.circdiag.language.syntax;

/**
 * A stretch of one line.
 *
 * @param line counted from 1
 * @param from the offset of its first character
 * @param to the offset after its last character
 */
public record TextSpan(int line, int from, int to) {
    /** Returns the stretch from the start of this one to the end of a later one. */
    TextSpan through(TextSpan last) {
        return new TextSpan(line, from, last.to);
    }
}
