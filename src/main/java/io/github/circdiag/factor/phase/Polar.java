package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.descent.ApfloatArrays;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.InvalidInputException;
import org.apfloat.Apcomplex;

/** The unitary factor Q of A = QH, which is the unitary matrix nearest to A in the Frobenius norm. */
final class Polar implements Target {
    /** Below 10 to this power, a distance or a tolerance is too small for the factor in double precision. */
    private static final int DOUBLE_LOG = -13;

    /** A singular value this far below the largest may be a zero. */
    private static final double RANK_THRESHOLD = 1e-15;

    private static final int NEWTON_STEPS = 100;

    private final ApfloatField field;
    private final Matrix<Apcomplex> given;
    private final boolean unique;
    private Matrix<Apcomplex> factor;

    /**
     * Finds the factor, well within the options' tolerance. That is skipped if the options rule the matrix out anyway.
     *
     * @throws InvalidInputException if that takes more than double precision, and the matrix is singular
     */
    Polar(ComplexMatrix matrix, FactorOptions options) {
        int n = matrix.rows();
        field = Target.field(options);
        given = Matrix.of(field, n, n, (i, j) -> field.of(matrix.get(i, j)));
        Matrix<Apcomplex> scaled = given.isZero()
                ? given
                : given.scaled(ApfloatArrays.powerOfTen(field, Math.log10(n) / 2 - given.log10Norm()));
        ComplexSvd svd = new ComplexSvd(n, ApfloatArrays.of(scaled.entries()));
        double[] singular = svd.singularValues();
        unique = singular[n - 1] > RANK_THRESHOLD * singular[0];
        double[] parts = svd.polarFactor();
        factor = Matrix.of(field, n, n, (i, j) -> field.of(parts[2 * (i * n + j)], parts[2 * (i * n + j) + 1]));
        if (Log10.of(options.tolerance()) < DOUBLE_LOG && (options.nearestUnitary() || log10Distance() < DOUBLE_LOG)) {
            if (!unique) {
                throw new InvalidInputException("the matrix is singular in double precision, so its nearest unitary"
                        + " matrix is not determined to a residual below 1e" + DOUBLE_LOG);
            }
            factor = newton(scaled);
        }
    }

    /** Iterates X ← (X + X⁻*)/2, which keeps the singular vectors and takes the singular values to 1. */
    private Matrix<Apcomplex> newton(Matrix<Apcomplex> start) {
        Apcomplex half = field.of(0.5, 0);
        Matrix<Apcomplex> x = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Matrix<Apcomplex> next =
                    x.plus(Elimination.inverse(x).orElseThrow().adjoint()).scaled(half);
            if (2 * next.log10ErrorFrom(x) < -field.digits()) {
                return next;
            }
            x = next;
        }
        throw new IllegalStateException("Newton's iteration for the polar factor did not converge");
    }

    @Override
    public Matrix<Apcomplex> matrix() {
        return factor;
    }

    /** Returns whether no other unitary matrix is as near, which holds if A is invertible. */
    boolean isUnique() {
        return unique;
    }

    /** Returns log₁₀ of ‖A − Q‖ / ‖A‖, the least residual that unitary factors can have. */
    double log10Distance() {
        return factor.log10ErrorFrom(given);
    }

    ComplexMatrix toComplexMatrix() {
        return new ComplexMatrix(factor.rows(), factor.rows(), field.toVector(factor.entries()));
    }
}
