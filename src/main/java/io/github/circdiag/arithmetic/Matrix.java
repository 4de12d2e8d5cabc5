package io.github.circdiag.arithmetic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An immutable dense matrix over a field. Indices count from 0. */
public final class Matrix<T> {
    /** Gives the entry in a row and a column. */
    @FunctionalInterface
    public interface Entries<T> {
        T at(int row, int column);
    }

    private final Field<T> field;
    private final int rows;
    private final int columns;
    private final List<T> entries;

    private Matrix(Field<T> field, int rows, int columns, Entries<T> entries) {
        this.field = field;
        this.rows = rows;
        this.columns = columns;
        this.entries = Lists.tabulate(Math.multiplyExact(rows, columns), k -> entries.at(k / columns, k % columns));
    }

    public static <T> Matrix<T> of(Field<T> field, int rows, int columns, Entries<T> entries) {
        return new Matrix<>(field, rows, columns, entries);
    }

    /** Returns the matrix with these rows of integers. */
    public static <T> Matrix<T> ofIntegers(Field<T> field, long[]... rows) {
        return ofRows(field, Lists.map(List.of(rows), row -> Lists.tabulate(row.length, j -> field.of(row[j]))));
    }

    /** Returns the matrix with these rows, of which there is at least one. */
    public static <T> Matrix<T> ofRows(Field<T> field, List<List<T>> rows) {
        if (rows.stream().map(List::size).distinct().count() != 1) {
            throw new IllegalArgumentException(
                    "a matrix needs rows of one length, but the lengths are " + Lists.map(rows, List::size));
        }
        return of(field, rows.size(), rows.get(0).size(), (i, j) -> rows.get(i).get(j));
    }

    /** Returns a vector as a matrix of one column. */
    public static <T> Matrix<T> ofColumn(Field<T> field, List<T> values) {
        return of(field, values.size(), 1, (i, j) -> values.get(i));
    }

    public static <T> Matrix<T> identity(Field<T> field, int n) {
        return shift(field, n, 0);
    }

    public static <T> Matrix<T> diagonal(Field<T> field, List<T> values) {
        return of(field, values.size(), values.size(), (i, j) -> i == j ? values.get(i) : field.zero());
    }

    public static <T> Matrix<T> circulant(Field<T> field, List<T> firstColumn) {
        return of(field, firstColumn.size(), firstColumn.size(), (i, j) -> Lists.cyclic(firstColumn, i - j));
    }

    /** Returns any integer power of the cyclic shift S, which has its ones below the diagonal and at the top right. */
    public static <T> Matrix<T> shift(Field<T> field, int n, int power) {
        return of(field, n, n, (i, j) -> Math.floorMod(i - j - power, n) == 0 ? field.one() : field.zero());
    }

    public Field<T> field() {
        return field;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns the size of a square matrix, and refuses any other. */
    public int requireSquare() {
        if (rows != columns) {
            throw new IllegalArgumentException("the matrix must be square, but is " + rows + " x " + columns);
        }
        return rows;
    }

    public T get(int row, int column) {
        return entries.get(row * columns + Objects.checkIndex(column, columns));
    }

    /** Returns the entries, row after row. */
    public List<T> entries() {
        return entries;
    }

    public List<T> row(int i) {
        return entries.subList(i * columns, (i + 1) * columns);
    }

    public List<T> column(int j) {
        return Lists.tabulate(rows, i -> get(i, j));
    }

    public Matrix<T> plus(Matrix<T> other) {
        requireShape(other, rows == other.rows && columns == other.columns);
        return of(field, rows, columns, (i, j) -> field.add(get(i, j), other.get(i, j)));
    }

    public Matrix<T> minus(Matrix<T> other) {
        return plus(other.map(field, field::negate));
    }

    public Matrix<T> times(Matrix<T> other) {
        requireShape(other, columns == other.rows);
        return of(field, rows, other.columns, (i, j) -> {
            T sum = field.zero();
            for (int k = 0; k < columns; k++) {
                if (!field.isZero(get(i, k)) && !field.isZero(other.get(k, j))) {
                    sum = field.add(sum, field.multiply(get(i, k), other.get(k, j)));
                }
            }
            return sum;
        });
    }

    public List<T> apply(List<T> vector) {
        return times(ofColumn(field, vector)).entries;
    }

    public Matrix<T> scaled(T factor) {
        return map(field, entry -> field.multiply(factor, entry));
    }

    public Matrix<T> transpose() {
        return of(field, /* rows= */ columns, /* columns= */ rows, (i, j) -> get(j, i));
    }

    /** Returns the conjugate transpose. */
    public Matrix<T> adjoint() {
        return transpose().map(field, field::conjugate);
    }

    /** Returns the image, entry by entry, in any field. */
    public <U> Matrix<U> map(Field<U> target, Function<T, U> function) {
        return of(target, rows, columns, (i, j) -> function.apply(get(i, j)));
    }

    public boolean isZero() {
        return entries.stream().allMatch(field::isZero);
    }

    /** Returns whether the shapes agree and the entries are equal in the field. */
    public boolean equalTo(Matrix<T> other) {
        return rows == other.rows
                && columns == other.columns
                && IntStream.range(0, entries.size()).allMatch(k -> field.equal(entries.get(k), other.entries.get(k)));
    }

    /** Returns log₁₀ of the Frobenius norm, which is −∞ for zero. It neither overflows nor underflows. */
    public double log10Norm() {
        double[] logs = entries.stream().mapToDouble(field::log10Abs).toArray();
        double largest = Arrays.stream(logs).max().orElse(Double.NEGATIVE_INFINITY);
        if (Double.isInfinite(largest)) {
            return largest;
        }
        return largest
                + Math.log10(Arrays.stream(logs)
                                .map(x -> Math.pow(100, x - largest))
                                .sum())
                        / 2;
    }

    /** Returns log₁₀ of ‖this − wanted‖ / ‖wanted‖ in the Frobenius norm, or of ‖this‖ if wanted is zero. */
    public double log10ErrorFrom(Matrix<T> wanted) {
        return minus(wanted).log10Norm() - (wanted.isZero() ? 0 : wanted.log10Norm());
    }

    /** Returns the rows, with each entry as a short text. */
    public List<List<String>> cells() {
        return Lists.tabulate(rows, i -> Lists.map(row(i), field::format));
    }

    @Override
    public String toString() {
        return cells().toString();
    }

    void requireShape(Matrix<T> other, boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("the shapes " + rows + " x " + columns + " and " + other.rows + " x "
                    + other.columns + " do not fit");
        }
    }
}
