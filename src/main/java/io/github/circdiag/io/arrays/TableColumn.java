package io.github.circdiag.io.arrays;

/**
 * A column of a table, as its first rows show it.
 *
 * @param name empty if it has none
 * @param kind what it holds
 */
public record TableColumn(String name, Kind kind) {
    public enum Kind {
        /** Numbers, or what was meant as numbers: with units, or mistyped. */
        NUMBERS,
        /** Whole numbers that may be a spreadsheet's dates. */
        DAY_NUMBERS,
        DATES,
        TEXT,
        /** The rows' own numbers, as pandas and R write them. */
        COUNTER,
        EMPTY
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBERS || kind == Kind.DAY_NUMBERS;
    }

    /** Says whether a name is one that people give to a column of remarks. */
    public static boolean isForRemarks(String name) {
        return name.matches("(?i)|(note|remark|comment|label|description|unnamed|bemerkung|kommentar|remarque).*");
    }
}
