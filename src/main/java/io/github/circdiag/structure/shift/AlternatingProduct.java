package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;

/**
 * The product D₁(I + α₁S)D₂⋯(I + αⱼS)Dⱼ₊₁ of (1.2).
 *
 * @param field the field of the entries
 * @param diagonals the diagonals of D₁, …, Dⱼ₊₁
 * @param alphas α₁, …, αⱼ
 */
public record AlternatingProduct<T>(Field<T> field, List<List<T>> diagonals, List<T> alphas) {
    public AlternatingProduct {
        if (diagonals.size() != alphas.size() + 1) {
            throw new IllegalArgumentException(
                    diagonals.size() + " diagonals cannot alternate with " + alphas.size() + " circulants");
        }
    }

    /** Returns the product of the linear factors and a last diagonal, with neighbouring diagonals merged. */
    public static <T> AlternatingProduct<T> merging(Field<T> field, List<ShiftScaling<T>> factors, List<T> last) {
        List<List<T>> diagonals = Lists.tabulate(factors.size() + 1, k -> {
            List<T> next = k < factors.size() ? factors.get(k).left() : last;
            return k == 0
                    ? next
                    : Lists.tabulate(
                            last.size(),
                            i -> field.multiply(factors.get(k - 1).right().get(i), next.get(i)));
        });
        return new AlternatingProduct<>(field, diagonals, Lists.map(factors, ShiftScaling::alpha));
    }

    /** Returns the factors, from left to right. */
    public List<Matrix<T>> factors() {
        int n = diagonals.get(0).size();
        return Lists.tabulate(
                diagonals.size() + alphas.size(),
                k -> k % 2 == 0
                        ? Matrix.diagonal(field, diagonals.get(k / 2))
                        : Matrix.identity(field, n)
                                .plus(Matrix.shift(field, n, 1).scaled(alphas.get(k / 2))));
    }

    public Matrix<T> toMatrix() {
        return factors().stream().reduce(Matrix::times).orElseThrow();
    }
}
