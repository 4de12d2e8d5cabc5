package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.factor.descent.ApfloatArrays;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.lapack.SerialBlas;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/**
 * The factor Q of A = QH, which is the unitary matrix nearest to A in the Frobenius norm. If A is not square, Q has
 * orthonormal columns or rows. With a common loss, the nearest multiple sQ takes its place: s is A's mean singular value.
 */
final class Polar implements Target {
    /** Below 10 to this power, a distance or a tolerance is too small for the factor in double precision. */
    private static final int DOUBLE_LOG = -13;

    /** A matrix with no more of a defect than this is its own factor, as far as doubles can tell. */
    private static final double ROUNDING = 1e-14;

    /** A singular value this far below the largest may be a zero. */
    private static final double RANK_THRESHOLD = 1e-15;

    /** Of two terms that are this many powers of ten apart, only the larger counts. */
    private static final int FAR_APART = 100;

    private static final int NEWTON_STEPS = 100;

    private final FactorOptions options;
    private final Normalized given;
    private boolean unique = true;
    private double[] rounded;
    private Optional<Matrix<Apcomplex>> precise = Optional.empty();
    private BigDecimal loss = BigDecimal.ONE;
    private double log10Distance;

    /**
     * Finds the factor, well within the options' tolerance. That is skipped if the options rule the matrix out anyway.
     *
     * @throws InvalidInputException if that takes more than double precision, and the matrix is singular
     */
    Polar(ComplexMatrix matrix, FactorOptions options) {
        this.options = options;
        given = new Normalized(matrix);
        if (options.commonLoss() && given.scale.signum() == 0) {
            throw new InvalidInputException("the matrix is zero, so no positive common loss fits it");
        }
        rounded = given.parts;
        if (options.nearestUnitary() || given.defect() > ROUNDING) {
            // On one thread, so that the result is the same for any number of them.
            SerialBlas.during(() -> {
                ComplexSvd svd = new ComplexSvd(given.rows, given.columns, given.parts);
                double[] singular = svd.singularValues();
                unique = singular[singular.length - 1] > RANK_THRESHOLD * singular[0];
                rounded = svd.polarFactor();
            });
        }
        measure();
        if (Log10.of(options.tolerance()) < DOUBLE_LOG && (options.nearestUnitary() || log10Distance < DOUBLE_LOG)) {
            if (!unique) {
                throw new InvalidInputException("the matrix is singular in double precision, so its nearest unitary"
                        + " matrix is not determined to a residual below 1e" + DOUBLE_LOG);
            }
            refine(matrix);
        }
    }

    /** Finds the loss and the distance in double precision. */
    private void measure() {
        // The multiple of Q that is compared with the normalized matrix.
        double log = -Log10.of(given.scale);
        if (options.commonLoss()) {
            double overlap = IntStream.range(0, rounded.length)
                            .mapToDouble(k -> rounded[k] * given.parts[k])
                            .sum()
                    / given.rank();
            loss = given.scale.multiply(BigDecimal.valueOf(overlap), MathContext.DECIMAL64);
            log10Distance = distance(overlap);
        } else if (given.scale.signum() == 0) {
            log10Distance = Math.log10(given.rank()) / 2;
        } else {
            log10Distance = Math.abs(log) > FAR_APART ? Math.max(0, log) : distance(1 / given.scale.doubleValue());
        }
    }

    private double distance(double multiple) {
        return Math.log10(RealArrays.norm(RealArrays.plus(given.parts, -multiple, rounded)) / Math.sqrt(given.rank()));
    }

    /** Finds all three again, in the tolerance's precision. */
    private void refine(ComplexMatrix matrix) {
        ApfloatField field = Target.field(options);
        Matrix<Apcomplex> exact = Matrix.of(field, given.rows, given.columns, (i, j) -> field.of(matrix.get(i, j)));
        Matrix<Apcomplex> start = exact.scaled(field.divide(field.one(), real(field, given.scale)));
        Matrix<Apcomplex> factor = given.rows >= given.columns
                ? newton(field, start)
                : newton(field, start.adjoint()).adjoint();
        if (options.commonLoss()) {
            Apcomplex overlap = field.sum(Lists.tabulate(
                    exact.entries().size(),
                    k -> field.multiply(
                            factor.entries().get(k).conj(), exact.entries().get(k))));
            loss = field.toComplex(field.divide(overlap, field.of(given.rank(), 0)))
                    .re();
        }
        precise = Optional.of(factor);
        rounded = ApfloatArrays.of(factor.entries());
        log10Distance = factor.scaled(real(field, loss)).log10ErrorFrom(exact);
    }

    /** Iterates X ← (X + X⁺*)/2 on a square or tall X, which keeps the singular vectors and takes the values to 1. */
    private static Matrix<Apcomplex> newton(ApfloatField field, Matrix<Apcomplex> start) {
        Apcomplex half = field.of(0.5, 0);
        Matrix<Apcomplex> x = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Matrix<Apcomplex> dual = x.rows() == x.columns()
                    ? inverse(x).adjoint()
                    : x.times(inverse(x.adjoint().times(x)));
            Matrix<Apcomplex> next = x.plus(dual).scaled(half);
            if (2 * next.log10ErrorFrom(x) < -field.digits()) {
                return next;
            }
            x = next;
        }
        throw new IllegalStateException("Newton's iteration for the polar factor did not converge");
    }

    private static Matrix<Apcomplex> inverse(Matrix<Apcomplex> matrix) {
        return Elimination.inverse(matrix)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "the matrix is too nearly singular for its nearest unitary matrix to be found to so many digits"));
    }

    private static Apcomplex real(ApfloatField field, BigDecimal value) {
        return field.of(Complex.of(value, BigDecimal.ZERO));
    }

    @Override
    public Matrix<Apcomplex> matrix() {
        return precise.orElseGet(() -> {
            ApfloatField field = Target.field(options);
            List<Apcomplex> entries = field.of(ComplexVector.ofInterleaved(rounded));
            return Matrix.of(field, given.rows, given.columns, (i, j) -> entries.get(i * given.columns + j));
        });
    }

    @Override
    public double[] rounded() {
        return rounded.clone();
    }

    @Override
    public boolean changes(int k) {
        return k == 0 && options.commonLoss();
    }

    @Override
    public List<Apcomplex> restore(int k, List<Apcomplex> values) {
        ApfloatField field = Target.field(options);
        return changes(k) ? Lists.map(values, value -> field.multiply(value, real(field, loss))) : values;
    }

    /** A product at an angle γ from Q is a chord 2·sin(γ/2) away, and comes closest when it is multiplied by cos γ. */
    @Override
    public double shrinkage(double residual) {
        return options.commonLoss() ? Math.max(1e-8, 1 - residual * residual / 2) : 1;
    }

    /** Returns whether no other unitary matrix is as near, which holds if A has full rank. */
    boolean isUnique() {
        return unique;
    }

    /** Returns log₁₀ of ‖A − sQ‖ / ‖A‖, the least residual that unitary factors and the loss can have. */
    double log10Distance() {
        return log10Distance;
    }

    /** Returns sQ. */
    ComplexMatrix toComplexMatrix() {
        if (precise.isEmpty() && Math.abs(Log10.of(loss)) < FAR_APART) {
            return new ComplexMatrix(
                    given.rows,
                    given.columns,
                    ComplexVector.ofInterleaved(RealArrays.times(loss.doubleValue(), rounded)));
        }
        return new ComplexMatrix(
                given.rows, given.columns, Target.field(options).toVector(restore(0, matrix().entries())));
    }
}
