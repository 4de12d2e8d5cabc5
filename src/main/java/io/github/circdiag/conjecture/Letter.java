package io.github.circdiag.conjecture;

/** A linear space of n × n matrices, with a basis of 0/1 matrices that have no entry in common. */
public enum Letter {
    /** Circulant, by its first column. */
    C,
    /** Diagonal. */
    D,
    /** Toeplitz, from the top right corner to the bottom left. */
    T,
    /** Hankel, from the top left corner to the bottom right. */
    H,
    /** Lower triangular, row by row. */
    L,
    /** Upper triangular, column by column. */
    U;

    public int dimension(int n) {
        return switch (this) {
            case C, D -> n;
            case T, H -> 2 * n - 1;
            case L, U -> n * (n + 1) / 2;
        };
    }

    /** Returns the number of the parameter that fills an entry, or −1 if the entry is always zero. */
    public int parameter(int n, int row, int column) {
        return switch (this) {
            case C -> Math.floorMod(row - column, n);
            case D -> row == column ? row : -1;
            case T -> row - column + n - 1;
            case H -> row + column;
            case L -> column <= row ? row * (row + 1) / 2 + column : -1;
            case U -> L.parameter(n, column, row);
        };
    }
}
