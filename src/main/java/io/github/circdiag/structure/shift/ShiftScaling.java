package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import java.util.ArrayList;
import java.util.List;

/**
 * The factorization diag(a) + diag(b)·S = diag(left)·(I + αS)·diag(right) of Theorem 2.10, where S is the cyclic
 * down-shift, so that b[i] stands in row i. It exists exactly if αⁿ = ∏b / ∏a. Its free scale is fixed by left[0] = 1.
 */
public record ShiftScaling<T>(List<T> left, T alpha, List<T> right) {
    /**
     * Returns ∏b / ∏a, the value that αⁿ must take.
     *
     * @throws SingularException if an entry is zero
     */
    public static <T> T alphaPower(Field<T> field, List<T> a, List<T> b) {
        requireInvertible(field, a, b);
        return field.product(Lists.tabulate(a.size(), i -> field.divide(b.get(i), a.get(i))));
    }

    /**
     * Returns the scalings for a given α, in O(n). They match every entry but b[0], and that one too if α is a root.
     *
     * @throws SingularException if an entry is zero
     */
    public static <T> ShiftScaling<T> of(Field<T> field, List<T> a, List<T> b, T alpha) {
        requireInvertible(field, a, b);
        List<T> left = new ArrayList<>(List.of(field.one()));
        List<T> right = new ArrayList<>(List.of(a.get(0)));
        for (int i = 1; i < a.size(); i++) {
            left.add(field.divide(b.get(i), field.multiply(alpha, right.get(i - 1))));
            right.add(field.divide(a.get(i), left.get(i)));
        }
        return new ShiftScaling<>(List.copyOf(left), alpha, List.copyOf(right));
    }

    /** Returns the factorization for the principal root α. */
    public static <T> ShiftScaling<T> principal(ComplexField<T> field, List<T> a, List<T> b) {
        return of(field, a, b, field.root(alphaPower(field, a, b), a.size()));
    }

    /** Returns the n factorizations: the k-th has the principal root times e^(2πik/n). */
    public static <T> List<ShiftScaling<T>> all(ComplexField<T> field, List<T> a, List<T> b) {
        int n = a.size();
        T root = field.root(alphaPower(field, a, b), n);
        return Lists.tabulate(n, k -> of(field, a, b, field.multiply(root, field.rootOfUnity(k, n))));
    }

    /** Returns the first column of I + αS. For n = 1, where S = I, it is 1 + α. */
    public List<T> circulant(Field<T> field) {
        int n = left.size();
        return Lists.tabulate(n, i -> field.add(field.of(i == 0 ? 1 : 0), i == 1 % n ? alpha : field.zero()));
    }

    /** Returns the product of the three factors. */
    public Matrix<T> toMatrix(Field<T> field) {
        return Matrix.diagonal(field, left)
                .times(Matrix.circulant(field, circulant(field)))
                .times(Matrix.diagonal(field, right));
    }

    private static <T> void requireInvertible(Field<T> field, List<T> a, List<T> b) {
        if (a.isEmpty() || a.size() != b.size()) {
            throw new IllegalArgumentException(
                    "the diagonals need one positive length, but have " + a.size() + " and " + b.size());
        }
        for (int i = 0; i < a.size(); i++) {
            if (field.isZero(a.get(i)) || field.isZero(b.get(i))) {
                throw new SingularException("both diagonals must be invertible, but one is zero in row " + (i + 1));
            }
        }
    }
}
