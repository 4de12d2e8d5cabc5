package io.github.circdiag.language.evaluation;

import java.util.List;

/**
 * The shape of an expression, and a bound on how intricate it is. Write it as a matrix of polynomials over one common
 * polynomial, with coefficients that are sums of roots of unity. The <em>weight</em> of a polynomial is the larger of its
 * degree and the log₂ of the number of those roots.
 *
 * @param above at least the weight of each numerator
 * @param below at least the weight of the denominator
 */
record Outline(int rows, int columns, double above, double below) {
    static Outline plain(int rows, int columns) {
        return new Outline(rows, columns, 0, 0);
    }

    /** Returns the outline of a matrix made of these parts, over the product of their denominators. */
    static Outline assembled(int rows, int columns, List<Outline> parts) {
        double below = parts.stream().mapToDouble(Outline::below).sum();
        return new Outline(
                rows,
                columns,
                below + parts.stream().mapToDouble(Outline::above).max().orElse(0),
                below);
    }

    static double log2(double count) {
        return Math.log(Math.max(1, count)) / Math.log(2);
    }

    boolean isScalar() {
        return rows == 1 && columns == 1;
    }

    boolean isVector() {
        return rows == 1 || columns == 1;
    }

    boolean fits(Outline other) {
        return rows == other.rows && columns == other.columns;
    }

    int size() {
        return rows * columns;
    }

    Outline shaped(int newRows, int newColumns) {
        return new Outline(newRows, newColumns, above, below);
    }

    Outline plus(Outline other) {
        return new Outline(rows, columns, 1 + Math.max(above + other.below, other.above + below), below + other.below);
    }

    /** Returns the outline of sums of so many products of an entry of this and an entry of the other. */
    Outline times(Outline other, int terms) {
        return new Outline(rows, columns, above + other.above + log2(terms), below + other.below);
    }

    /** Returns the outline of sums of {@code terms} to the power {@code factors} products of so many entries. */
    Outline repeated(int factors, int terms) {
        return new Outline(rows, columns, factors * (above + log2(terms)), factors * below);
    }

    Outline inverse() {
        double determinant = rows * (above + log2(rows));
        return new Outline(rows, columns, determinant + below, determinant);
    }

    Outline reciprocals() {
        return new Outline(rows, columns, size() * above + below, size() * above);
    }

    /** Returns words such as {@code a scalar} or {@code 3 x 1}. */
    String described() {
        return isScalar() ? "a scalar" : rows + " x " + columns;
    }
}
