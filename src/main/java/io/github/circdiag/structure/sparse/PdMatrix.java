package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import java.util.List;

/**
 * A scaled permutation D·P, which the paper calls a PD matrix. It is monomial (Definition 2.1) if D is invertible.
 *
 * @param field the field of the entries
 * @param diagonal the diagonal of D: for each row, its one entry that may be nonzero
 * @param permutation P
 */
public record PdMatrix<T>(Field<T> field, List<T> diagonal, Permutation permutation) {
    public PdMatrix {
        permutation.requireSize(diagonal.size());
        diagonal = List.copyOf(diagonal);
    }

    /** Returns P·D, written as (PDPᵀ)·P by (2.1). */
    public static <T> PdMatrix<T> ofColumnScales(Field<T> field, Permutation permutation, List<T> diagonal) {
        return new PdMatrix<>(field, permutation.apply(diagonal), permutation);
    }

    public int size() {
        return diagonal.size();
    }

    public boolean isMonomial() {
        return diagonal.stream().noneMatch(field::isZero);
    }

    /** Returns (D·P)(E·Q) = (D·PEPᵀ)·PQ. */
    public PdMatrix<T> times(PdMatrix<T> other) {
        return new PdMatrix<>(field, apply(other.diagonal), permutation.times(other.permutation));
    }

    /**
     * Returns Pᵀ·D⁻¹.
     *
     * @throws SingularException if the matrix is not monomial
     */
    public PdMatrix<T> inverse() {
        if (!isMonomial()) {
            throw new SingularException("a PD matrix with a zero on the diagonal of D is singular");
        }
        return ofColumnScales(field, permutation.inverse(), Lists.map(diagonal, field::inverse));
    }

    /** Returns the conjugate transpose. */
    public PdMatrix<T> adjoint() {
        return ofColumnScales(field, permutation.inverse(), Lists.map(diagonal, field::conjugate));
    }

    public List<T> apply(List<T> vector) {
        List<T> moved = permutation.apply(vector);
        return Lists.tabulate(size(), i -> field.multiply(diagonal.get(i), moved.get(i)));
    }

    public Matrix<T> toMatrix() {
        return Matrix.of(field, size(), size(), (i, j) -> i == permutation.image(j) ? diagonal.get(i) : field.zero());
    }
}
