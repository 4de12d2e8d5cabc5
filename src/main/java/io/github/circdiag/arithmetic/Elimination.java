package io.github.circdiag.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gaussian elimination with partial pivoting, over any field. A pivot counts as zero only if it is exactly zero,
 * so ranks and kernels mean something only in exact fields.
 */
public final class Elimination<T> {
    private final Field<T> field;
    private final int columns;
    private final List<List<T>> rows = new ArrayList<>();
    private final List<Integer> pivotColumns = new ArrayList<>();
    private boolean oddSwaps;

    /** Brings the matrix to row echelon form. */
    private Elimination(Matrix<T> matrix) {
        field = matrix.field();
        columns = matrix.columns();
        for (int i = 0; i < matrix.rows(); i++) {
            rows.add(new ArrayList<>(matrix.row(i)));
        }
        for (int column = 0; column < columns && pivotColumns.size() < rows.size(); column++) {
            eliminate(column);
        }
    }

    public static <T> int rank(Matrix<T> matrix) {
        return new Elimination<>(matrix).pivotColumns.size();
    }

    public static <T> T determinant(Matrix<T> square) {
        Field<T> field = square.field();
        int n = square.requireSquare();
        Elimination<T> echelon = new Elimination<>(square);
        T product = field.product(Lists.tabulate(n, i -> echelon.rows.get(i).get(i)));
        return echelon.oddSwaps ? field.negate(product) : product;
    }

    /** Returns the X with AX = B, or nothing if the square matrix A is singular. */
    public static <T> Optional<Matrix<T>> solve(Matrix<T> a, Matrix<T> b) {
        Field<T> field = a.field();
        int n = a.requireSquare();
        a.requireShape(b, b.rows() == n);
        Elimination<T> echelon = new Elimination<>(Matrix.of(
                field, n, n + b.columns(), (i, j) -> j < n ? a.get(i, j) : field.negate(b.get(i, j - n))));
        if (!echelon.pivotColumns.equals(Lists.tabulate(n, i -> i))) {
            return Optional.empty();
        }
        List<List<T>> solutions = Lists.tabulate(b.columns(), j -> echelon.nullVector(n + j));
        return Optional.of(
                Matrix.of(field, n, b.columns(), (i, j) -> solutions.get(j).get(i)));
    }

    /** Returns the inverse, or nothing if the matrix is singular. */
    public static <T> Optional<Matrix<T>> inverse(Matrix<T> square) {
        return solve(square, Matrix.identity(square.field(), square.rows()));
    }

    /** Returns a basis of the vectors x with Ax = 0. */
    public static <T> List<List<T>> kernel(Matrix<T> matrix) {
        Elimination<T> echelon = new Elimination<>(matrix);
        return IntStream.range(0, matrix.columns())
                .filter(column -> !echelon.pivotColumns.contains(column))
                .mapToObj(echelon::nullVector)
                .toList();
    }

    private void eliminate(int column) {
        int top = pivotColumns.size();
        int best = IntStream.range(top, rows.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> field.log10Abs(rows.get(i).get(column))))
                .orElseThrow();
        List<T> pivot = rows.get(best);
        if (field.isZero(pivot.get(column))) {
            return;
        }
        Collections.swap(rows, top, best);
        oddSwaps ^= best != top;
        pivotColumns.add(column);
        for (List<T> row : rows.subList(top + 1, rows.size())) {
            if (field.isZero(row.get(column))) {
                continue;
            }
            T multiple = field.divide(row.get(column), pivot.get(column));
            row.set(column, field.zero());
            for (int j = column + 1; j < columns; j++) {
                if (!field.isZero(pivot.get(j))) {
                    row.set(j, field.subtract(row.get(j), field.multiply(multiple, pivot.get(j))));
                }
            }
        }
    }

    /** Returns the kernel vector that is 1 at one free column and 0 at the others. */
    private List<T> nullVector(int free) {
        List<T> x = new ArrayList<>(Collections.nCopies(columns, field.zero()));
        x.set(free, field.one());
        for (int i = pivotColumns.size() - 1; i >= 0; i--) {
            List<T> row = rows.get(i);
            int pivot = pivotColumns.get(i);
            T sum = field.zero();
            for (int j = pivot + 1; j < columns; j++) {
                if (!field.isZero(x.get(j)) && !field.isZero(row.get(j))) {
                    sum = field.add(sum, field.multiply(row.get(j), x.get(j)));
                }
            }
            x.set(pivot, field.divide(field.negate(sum), row.get(pivot)));
        }
        return List.copyOf(x);
    }
}
