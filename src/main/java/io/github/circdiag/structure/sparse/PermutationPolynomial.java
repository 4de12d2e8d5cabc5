package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A polynomial D₀ + D₁P + … + DⱼPʲ in a permutation over the diagonal matrices (Definition 3.1). It is formal: powers
 * of P are not reduced by P's order, and the last coefficient may be zero.
 *
 * @param field the field of the entries
 * @param permutation P
 * @param coefficients the diagonals of D₀, …, Dⱼ
 */
public record PermutationPolynomial<T>(Field<T> field, Permutation permutation, List<List<T>> coefficients) {
    public PermutationPolynomial {
        if (coefficients.isEmpty()) {
            throw new IllegalArgumentException("a polynomial needs at least one coefficient");
        }
        coefficients.forEach(diagonal -> permutation.requireSize(diagonal.size()));
        coefficients = Lists.map(coefficients, List::copyOf);
    }

    /** Returns the polynomial in the cyclic shift S with these coefficients, from the constant up. */
    public static <T> PermutationPolynomial<T> inShift(Field<T> field, List<List<T>> coefficients) {
        int n = coefficients.stream().mapToInt(List::size).findFirst().orElse(0);
        return new PermutationPolynomial<>(field, Permutation.shift(n, 1), coefficients);
    }

    /** Returns the expansion (2.8) of a square matrix, with n coefficients: Dₖ holds the entries (i, i − k). */
    public static <T> PermutationPolynomial<T> expand(Matrix<T> square) {
        int n = square.requireSquare();
        return inShift(
                square.field(), Lists.tabulate(n, k -> Lists.tabulate(n, i -> square.get(i, Math.floorMod(i - k, n)))));
    }

    /** Returns n, the size of the matrices. */
    public int size() {
        return permutation.size();
    }

    /** Returns the highest power with a nonzero coefficient, or −1 for the zero polynomial. */
    public int degree() {
        int degree = coefficients.size() - 1;
        while (degree >= 0 && coefficients.get(degree).stream().allMatch(field::isZero)) {
            degree--;
        }
        return degree;
    }

    /** Returns the diagonal of Dₖ, which is zero beyond the last coefficient. */
    public List<T> coefficient(int k) {
        return k < coefficients.size() ? coefficients.get(k) : Collections.nCopies(size(), field.zero());
    }

    public PermutationPolynomial<T> plus(PermutationPolynomial<T> other) {
        requireSamePermutation(other);
        int count = Math.max(coefficients.size(), other.coefficients.size());
        return new PermutationPolynomial<>(
                field, permutation, Lists.tabulate(count, k -> sum(coefficient(k), other.coefficient(k))));
    }

    /** Returns the product, by (2.1): DPᵃ·EPᵇ = (D·PᵃEP⁻ᵃ)·Pᵃ⁺ᵇ. */
    public PermutationPolynomial<T> times(PermutationPolynomial<T> other) {
        requireSamePermutation(other);
        List<List<T>> product = new ArrayList<>();
        for (int a = 0; a < coefficients.size(); a++) {
            PdMatrix<T> term = term(a);
            for (int b = 0; b < other.coefficients.size(); b++) {
                List<T> part = term.apply(other.coefficients.get(b));
                if (a + b < product.size()) {
                    product.set(a + b, sum(product.get(a + b), part));
                } else {
                    product.add(part);
                }
            }
        }
        return new PermutationPolynomial<>(field, permutation, product);
    }

    public Matrix<T> toMatrix() {
        List<PdMatrix<T>> terms = Lists.tabulate(coefficients.size(), this::term);
        return Matrix.of(
                field,
                size(),
                size(),
                (i, j) -> field.sum(terms.stream()
                        .filter(term -> term.permutation().image(j) == i)
                        .map(term -> term.diagonal().get(i))
                        .toList()));
    }

    private PdMatrix<T> term(int k) {
        return new PdMatrix<>(field, coefficients.get(k), permutation.power(k));
    }

    private List<T> sum(List<T> a, List<T> b) {
        return Lists.tabulate(size(), i -> field.add(a.get(i), b.get(i)));
    }

    private void requireSamePermutation(PermutationPolynomial<T> other) {
        if (!permutation.equals(other.permutation)) {
            throw new IllegalArgumentException("the polynomials are in different permutations");
        }
    }
}
