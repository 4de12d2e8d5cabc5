package io.github.circdiag.language.evaluation;

/** Whether a condition holds. With indeterminates, yes and no speak of every value at which it is defined. */
enum Truth {
    YES,
    NO,
    /** It may depend on the values of the indeterminates. */
    OPEN;

    static Truth of(boolean holds) {
        return holds ? YES : NO;
    }

    Truth and(Truth other) {
        return this == NO || other == NO ? NO : this == YES ? other : OPEN;
    }

    Truth not() {
        return this == OPEN ? OPEN : of(this == NO);
    }
}
