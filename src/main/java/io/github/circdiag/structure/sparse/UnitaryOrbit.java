package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Svd;
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import java.util.Optional;

/**
 * A matrix written as W·(DP)·W* with W unitary, which shows that it lies in the orbit (2.2).
 *
 * @param unitary W
 * @param core DP
 */
public record UnitaryOrbit<T>(Matrix<T> unitary, PdMatrix<T> core) {
    /**
     * Recovers W and DP from a singular value decomposition A = UΣV*: since V*AV = (V*U)·Σ, it is enough that V*U is
     * monomial, and if the singular values are distinct that is also necessary. An entry of V*U counts as zero if it
     * vanishes to half of the working digits.
     *
     * @return nothing if the matrix is not in the orbit
     * @throws UndecidedException if V*U is not monomial, but two singular values differ by so little, relative to the
     *     largest, that the difference vanishes to a quarter of the working digits
     */
    public static <T> Optional<UnitaryOrbit<T>> recover(ComplexField<T> field, Matrix<T> square) {
        Svd<T> svd = Svd.of(field, square);
        int n = square.rows();
        Matrix<T> overlap = svd.v().adjoint().times(svd.u());
        Sparsity pattern = Sparsity.of(n, (i, j) -> field.log10Abs(overlap.get(i, j)) > -field.digits() / 2.0);
        if (pattern.dimension() > n) {
            requireDistinct(field, svd.values());
            return Optional.empty();
        }
        Permutation p = pattern.perfectMatching().orElseThrow();
        List<T> scales = Lists.tabulate(
                n, j -> field.multiply(overlap.get(p.image(j), j), svd.values().get(j)));
        return Optional.of(new UnitaryOrbit<>(svd.v(), PdMatrix.ofColumnScales(field, p, scales)));
    }

    private static <T> void requireDistinct(ComplexField<T> field, List<T> values) {
        double leastGap = field.log10Abs(values.get(0)) - field.digits() / 4.0;
        for (int k = 1; k < values.size(); k++) {
            if (field.log10Abs(field.subtract(values.get(k - 1), values.get(k))) <= leastGap) {
                throw new UndecidedException("singular values " + k + " and " + (k + 1) + " are too close, at "
                        + field.digits() + " digits, to tell whether the matrix is unitarily similar to a PD matrix");
            }
        }
    }

    public Matrix<T> toMatrix() {
        return unitary.times(core.toMatrix()).times(unitary.adjoint());
    }
}
