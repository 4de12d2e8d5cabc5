package io.github.circdiag.language.syntax;

/** The symbols that arrive when a formula is pasted from a paper or a word processor. */
final class PastedSymbols {
    private PastedSymbols() {}

    /** Returns the language's own spelling of a character. */
    static String plain(int character) {
        return switch (character) {
            case '−', '–', '‐', '‑' -> "-";
            case '×', '·', '⋅', '∗' -> "*";
            case '÷', '∕' -> "/";
            case '≤', '⩽' -> "<=";
            case '≥', '⩾' -> ">=";
            case '≠' -> "!=";
            case '’', '‘', '′' -> "'";
            case '“', '”', '„' -> "\"";
            case '…' -> "..";
            case 'ω' -> "omega";
            default -> isBlank(character) ? " " : Character.toString(character);
        };
    }

    private static boolean isBlank(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0x200B
                || character == 0xFEFF;
    }
}
