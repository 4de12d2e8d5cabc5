package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One step of the direct route (4.8): an α and a diagonal d, with d[0] = 1, for which (I + αS)⁻¹·diag(d)·B is a band
 * of one degree less than B. The paper spells out the first step; the later ones have the same form.
 */
public record DirectStep<T>(T alpha, List<T> d) {
    /** Returns the matrix M(α) of the equations M(α)·d = 0, whose row c is Σₖ (−α)ʲ⁻ᵏ·B[k][c]·d[c+k]. */
    public static <T> Matrix<T> equations(Band<T> band, T alpha) {
        Field<T> field = band.field();
        List<T> powers = Lists.tabulate(band.degree() + 1, k -> field.power(field.negate(alpha), k));
        return band.weightedTranspose((k, c) -> powers.get(band.degree() - k));
    }

    /**
     * Returns a solution for each root of det M(α) whose d has no zero, to at least half the digits. A generic band of
     * degree j has nj. The determinant has that degree too, so this suits small n only.
     *
     * @throws UndecidedException if the first or the last diagonal has a zero
     */
    public static <T> List<DirectStep<T>> all(ComplexField<T> field, Band<T> band) {
        ShiftSystem<T> system = new ShiftSystem<>(band);
        T radius = field.inverse(system.meanModulus(field));
        return Eigenpair.all(field, alpha -> equations(band, alpha), band.size() * band.degree(), radius).stream()
                .filter(pair -> pair.vector().stream().noneMatch(field::isZero))
                .map(pair -> new DirectStep<>(
                        pair.value(),
                        Lists.map(
                                pair.vector(),
                                entry -> field.divide(entry, pair.vector().get(0)))))
                .filter(step -> 2 * system.log10Residual(step.root(field)) < -field.digits())
                .toList();
    }

    /**
     * Factors a nonsingular band by these steps alone.
     *
     * @throws UndecidedException if the band, or a quotient on the way, is not generic
     */
    public static <T> AlternatingProduct<T> factor(ComplexField<T> field, Band<T> band) {
        List<T> ones = Collections.nCopies(band.size(), field.one());
        List<ShiftScaling<T>> factors = new ArrayList<>();
        Band<T> rest = band;
        while (rest.degree() > 0) {
            // The largest α belongs to the smallest root.
            DirectStep<T> step = all(field, rest).stream()
                    .filter(candidate -> candidate.isInvertible(field))
                    .max(Comparator.comparingDouble(candidate -> field.log10Abs(candidate.alpha)))
                    .orElseThrow(() -> new UndecidedException(
                            "the matrix is not generic: a step found no invertible linear factor"));
            factors.add(new ShiftScaling<>(Lists.map(step.d, field::inverse), step.alpha, ones));
            rest = Band.of(step.quotient(rest), rest.degree() - 1);
        }
        return AlternatingProduct.merging(field, factors, rest.diagonals().get(0));
    }

    /** Returns whether det(I + αS) = 1 − (−α)ⁿ is nonzero to half the digits. */
    private boolean isInvertible(ComplexField<T> field) {
        T determinant = field.subtract(field.one(), field.power(field.negate(alpha), d.size()));
        return 2 * field.log10Abs(determinant) > -field.digits();
    }

    /**
     * Returns the right side of (4.8), (I + αS)⁻¹·diag(d)·B.
     *
     * @throws SingularException if I + αS is singular
     */
    public Matrix<T> quotient(Band<T> band) {
        Field<T> field = band.field();
        return PdSum.bidiagonal(field, Collections.nCopies(d.size(), field.one()), Collections.nCopies(d.size(), alpha))
                .inverse()
                .times(Matrix.diagonal(field, d).times(band.toMatrix()));
    }

    /** Returns the solution xᵢ = −dᵢ₊₁/(αdᵢ) of (4.7) that gives the same linear factor, up to a diagonal. */
    public List<T> root(Field<T> field) {
        return Lists.tabulate(
                d.size(), i -> field.negate(field.divide(Lists.cyclic(d, i + 1), field.multiply(alpha, d.get(i)))));
    }
}
