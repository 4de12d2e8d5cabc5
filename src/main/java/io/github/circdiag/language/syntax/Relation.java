package io.github.circdiag.language.syntax;

import java.util.Arrays;
import java.util.Optional;

/** How the two sides of a comparison are said to stand. */
public enum Relation {
    EQUAL("==", "="),
    UNEQUAL("!=", "\\ne"),
    LESS("<", "<"),
    AT_MOST("<=", "\\le"),
    GREATER(">", ">"),
    AT_LEAST(">=", "\\ge");

    private final String symbol;
    private final String latex;

    Relation(String symbol, String latex) {
        this.symbol = symbol;
        this.latex = latex;
    }

    static Optional<Relation> written(String text) {
        return Arrays.stream(values()).filter(each -> each.symbol.equals(text)).findFirst();
    }

    String latex() {
        return latex;
    }

    /** Returns whether it orders real scalars. */
    public boolean isOrder() {
        return this != EQUAL && this != UNEQUAL;
    }

    /** Returns whether it holds when the left side less the right has this sign. */
    public boolean holdsFor(int sign) {
        return switch (this) {
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
        };
    }
}
