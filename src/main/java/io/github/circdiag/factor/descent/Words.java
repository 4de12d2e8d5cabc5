package io.github.circdiag.factor.descent;

import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;

/** How many factors a block needs, and in which order their two kinds should come. */
public final class Words {
    private Words() {}

    /**
     * Returns the fewest factors that have as many parameters as a generic r × c matrix, or as one with orthonormal rows
     * or columns. K factors of size n have K(n − 1) + 1, since a scalar can pass between them.
     */
    public static int fewest(int rows, int columns, boolean unitary) {
        long n = Math.max(rows, columns);
        long m = Math.min(rows, columns);
        long parameters = unitary ? 2 * n * m - m * m : n * m;
        return n <= 1 ? 1 : (int) ((parameters + n - 3) / (n - 1));
    }

    /**
     * Returns the word for an attempt, counted from 0. For a square matrix the two words take turns. A circulant stands
     * at the narrow side of a block, where a diagonal would waste the entries outside it.
     */
    public static LogSpectrumProduct chain(ComplexMatrix matrix, int count, int attempt) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        boolean diagonalFirst = rows == columns || (rows > columns && count % 2 == 0);
        boolean other = attempt % 2 == 1 && (rows == columns || count <= 3);
        return new LogSpectrumProduct(
                rows, columns, count, diagonalFirst != other ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT);
    }
}
