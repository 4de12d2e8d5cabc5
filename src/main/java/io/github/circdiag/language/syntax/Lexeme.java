package io.github.circdiag.language.syntax;

/**
 * A word, a number or a symbol.
 *
 * @param text in its plain spelling, and empty at the end of a line
 */
record Lexeme(Type type, String text, TextSpan span) {
    enum Type {
        WORD,
        NUMBER,
        SYMBOL,
        END
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    /** Returns how a message names it. */
    String described() {
        return type == Type.END ? "the end of the line" : "'" + text + "'";
    }
}
