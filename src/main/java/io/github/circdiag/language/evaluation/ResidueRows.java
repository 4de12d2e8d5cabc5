package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import java.util.Optional;

/** The products and the elimination of {@link Matrix}, tuned for a prime field: rows of longs, and no division. */
final class ResidueRows {
    private final long prime;
    private final long[][] rows;
    private int rank;

    /** The product of the pivots, with the sign of the row swaps. */
    private long pivots = 1;

    private ResidueRows(PrimeField field, Matrix<Long> matrix, int width) {
        prime = field.prime();
        rows = new long[matrix.rows()][width];
        for (int j = 0; j < rows.length; j++) {
            for (int k = 0; k < matrix.columns(); k++) {
                rows[j][k] = matrix.get(j, k);
            }
        }
    }

    static Matrix<Long> product(PrimeField field, Matrix<Long> a, Matrix<Long> b) {
        ResidueRows right = new ResidueRows(field, b, b.columns());
        long[][] product = new long[a.rows()][b.columns()];
        for (int j = 0; j < a.rows(); j++) {
            for (int k = 0; k < a.columns(); k++) {
                right.addMultiple(product[j], a.get(j, k), right.rows[k], 0);
            }
        }
        return Matrix.of(field, a.rows(), b.columns(), (j, k) -> product[j][k]);
    }

    static int rank(PrimeField field, Matrix<Long> matrix) {
        return new ResidueRows(field, matrix, matrix.columns()).eliminate(matrix.columns(), false).rank;
    }

    static long determinant(PrimeField field, Matrix<Long> square) {
        ResidueRows echelon = new ResidueRows(field, square, square.rows()).eliminate(square.rows(), false);
        return echelon.rank == square.rows() ? echelon.pivots : 0;
    }

    static Optional<Matrix<Long>> inverse(PrimeField field, Matrix<Long> square) {
        int n = square.rows();
        ResidueRows both = new ResidueRows(field, square, 2 * n);
        for (int j = 0; j < n; j++) {
            both.rows[j][n + j] = 1;
        }
        return both.eliminate(n, true).rank < n
                ? Optional.empty()
                : Optional.of(Matrix.of(field, n, n, (j, k) -> both.rows[j][n + k]));
    }

    /** Returns the inverse of a residue other than zero, by Euclid's algorithm. */
    static long reciprocal(long residue, long prime) {
        int previous = (int) prime;
        int rest = (int) residue;
        long previousFactor = 0;
        long factor = 1;
        while (rest > 1) {
            int quotient = previous / rest;
            int next = previous - quotient * rest;
            long nextFactor = previousFactor - quotient * factor;
            previous = rest;
            previousFactor = factor;
            rest = next;
            factor = nextFactor;
        }
        return factor < 0 ? factor + prime : factor;
    }

    /** Makes pivots of 1 in the first columns, with zeros below them, and if asked above them too. */
    private ResidueRows eliminate(int columns, boolean upward) {
        for (int column = 0; column < columns && rank < rows.length; column++) {
            int found = rank;
            while (found < rows.length && rows[found][column] == 0) {
                found++;
            }
            if (found == rows.length) {
                continue;
            }
            long[] row = rows[found];
            long[] pivot = new long[row.length];
            addMultiple(pivot, reciprocal(row[column], prime), row, column);
            pivots = pivots * (found == rank ? row[column] : prime - row[column]) % prime;
            rows[found] = rows[rank];
            rows[rank] = pivot;
            for (int j = upward ? 0 : rank; j < rows.length; j++) {
                if (j != rank && rows[j][column] != 0) {
                    addMultiple(rows[j], prime - rows[j][column], pivot, column);
                }
            }
            rank++;
        }
        return this;
    }

    /** With factor / prime known to 32 bits, the quotient of each product is off by at most one (Shoup's method). */
    private void addMultiple(long[] target, long factor, long[] source, int from) {
        if (factor == 0) {
            return;
        }
        long p = prime;
        long ratio = (factor << Integer.SIZE) / p;
        for (int k = from; k < target.length; k++) {
            long product = source[k] * factor - ((source[k] * ratio) >>> Integer.SIZE) * p - p;
            long sum = target[k] + product + ((product >> 63) & p) - p;
            target[k] = sum + ((sum >> 63) & p);
        }
    }
}
