package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The product (S − D₁)(S − D₂)⋯(S − Dⱼ)·D of Theorem 4.3. This is the plain method for small generic matrices, in any
 * precision.
 *
 * @param field the field of the entries
 * @param roots the diagonals of D₁, …, Dⱼ
 * @param last the diagonal of D
 */
public record ShiftFactorization<T>(Field<T> field, List<List<T>> roots, List<T> last) {
    /**
     * Factors a band. As with polynomials, the back substitution is most stable if the smallest root goes first.
     *
     * @throws UndecidedException if the band, or a quotient on the way, is not generic
     */
    public static <T> ShiftFactorization<T> of(ComplexField<T> field, Band<T> band) {
        return search(field, band, 1).stream()
                .findFirst()
                .orElseThrow(() -> new UndecidedException("the matrix is not generic: a step found no linear factor"));
    }

    /**
     * Returns every factorization that is found: j! of them for a generic band of degree j.
     *
     * @throws UndecidedException if the band, or a quotient on the way, has a zero on an outer diagonal
     */
    public static <T> List<ShiftFactorization<T>> all(ComplexField<T> field, Band<T> band) {
        return search(field, band, band.degree());
    }

    private static <T> List<ShiftFactorization<T>> search(ComplexField<T> field, Band<T> band, int width) {
        if (band.degree() == 0) {
            return List.of(
                    new ShiftFactorization<>(field, List.of(), band.diagonals().get(0)));
        }
        return new ShiftSystem<>(band)
                .solutions(field).stream()
                        .sorted(Comparator.comparingDouble(x -> field.log10Abs(field.product(x))))
                        .limit(width)
                        .flatMap(x ->
                                search(field, band.deflate(x), width).stream().map(rest -> rest.after(x)))
                        .toList();
    }

    private ShiftFactorization<T> after(List<T> root) {
        return new ShiftFactorization<>(
                field, Stream.concat(Stream.of(root), roots.stream()).toList(), last);
    }

    /** Returns S − diag x. */
    public static <T> Matrix<T> linearFactor(Field<T> field, List<T> x) {
        return Matrix.shift(field, x.size(), 1).minus(Matrix.diagonal(field, x));
    }

    /** Returns the factors, from left to right. */
    public List<Matrix<T>> factors() {
        return Stream.concat(roots.stream().map(x -> linearFactor(field, x)), Stream.of(Matrix.diagonal(field, last)))
                .toList();
    }

    public Matrix<T> toMatrix() {
        return factors().stream().reduce(Matrix::times).orElseThrow();
    }

    /** Returns the form (1.2), by Theorem 2.10 with the principal root for each linear factor. */
    public AlternatingProduct<T> alternating(ComplexField<T> complex) {
        List<T> ones = Collections.nCopies(last.size(), field.one());
        return AlternatingProduct.merging(
                field, Lists.map(roots, x -> ShiftScaling.principal(complex, Lists.map(x, field::negate), ones)), last);
    }
}
