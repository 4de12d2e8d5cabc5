package io.github.circdiag.io.text;

import io.github.circdiag.model.ReadOptions.DecimalMark;
import java.util.regex.Pattern;

/** What a cell looks like, before the decimal mark is known. */
enum CellKind {
    EMPTY,
    NUMBER,
    /** A lone i or j: a number or a name. */
    UNIT,
    /** Meant as a number, but not one: a typing error, a missing value, a formula. */
    BROKEN,
    WORD;

    private static final Pattern MEANT_AS_NUMBER = Pattern.compile(
            "[-+\u2212(\\[{.,$'\"\\s]*+(\\d(?!.*\\s\\p{L}{3}).*|\\p{L}\\d*+\\.\\d++|[Ool]{1,3}[.,\\d][Ool.,\\d]*+"
                    + "|(?i:pi|\u03c0|sqrt|exp|e\\^)(\\P{L}.*)?)|\\P{L}*+");

    static CellKind of(String cell) {
        String text = cell.strip();
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (isNumber(text, DecimalMark.POINT) || isNumber(text, DecimalMark.COMMA)) {
            return Character.isLetter(text.charAt(0)) && text.length() <= 2 ? UNIT : NUMBER;
        }
        // R prints [1,] beside a row and [,1] above a column.
        if (text.matches("\\[(\\d+,|,\\d+)]")) {
            return WORD;
        }
        return NumberParser.isPlaceholder(text) || MEANT_AS_NUMBER.matcher(text).matches() ? BROKEN : WORD;
    }

    /** Says whether a text is a number with this mark, with or without thousands separators. */
    static boolean isNumber(String text, DecimalMark mark) {
        return new NumberParser(mark, false).accepts(text) || new NumberParser(mark, true).accepts(text);
    }
}
