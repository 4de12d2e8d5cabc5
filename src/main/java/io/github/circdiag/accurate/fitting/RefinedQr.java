package io.github.circdiag.accurate.fitting;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.classic.DoubleQr;
import io.github.circdiag.classic.HouseholderQr;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Least squares by Householder QR in double precision, refined to any precision.
 *
 * <p>With W = R⁻¹, a step is x ← x + W·W*·A*(y − Ax), where A*(y − Ax) = b − Gx comes from the exact normal equations
 * and so costs nothing that grows with the rows. The computed R is exact for a matrix whose columns are within
 * γ = 16(mn + 16)·2⁻⁵³ of A's, relatively. If γ·Σⱼ‖column j of A‖·‖row j of W‖ ≤ 1/8, the singular values of AW are
 * within 1/4 of 1. The steps then converge, and xⱼ is within 2·‖row j of W‖·‖W*(b − Gx)‖ of the solution.
 */
final class RefinedQr {
    private final Matrix<DoubleComplex> scaledInverse;
    private final List<Complex> units;

    private RefinedQr(Matrix<DoubleComplex> scaledInverse, List<Complex> units) {
        this.scaledInverse = scaledInverse;
        this.units = units;
    }

    /** Factors a matrix of full column rank. Returns nothing if it is too ill-conditioned for the bound above. */
    static Optional<RefinedQr> of(List<ScaledColumn> columns, Progress progress) {
        int n = columns.size();
        Matrix<DoubleComplex> r = DoubleQr.triangle(
                Lists.map(columns, column -> column.re), Lists.map(columns, column -> column.im), progress);
        // Much smaller entries have squares that underflow, which the bound does not allow for.
        if (IntStream.range(0, n).anyMatch(j -> !(r.get(j, j).abs() > 1e-120))) {
            return Optional.empty();
        }
        Matrix<DoubleComplex> identity = Matrix.identity(DOUBLE, n);
        Matrix<DoubleComplex> inverse = Matrix.ofRows(
                        DOUBLE, Lists.tabulate(n, j -> HouseholderQr.backSubstitute(r, identity.row(j))))
                .transpose();
        double amplification = IntStream.range(0, n)
                .mapToDouble(j -> Math.pow(
                        10,
                        Matrix.ofColumn(DOUBLE, r.column(j)).log10Norm()
                                + Matrix.ofColumn(DOUBLE, inverse.row(j)).log10Norm()))
                .sum();
        double gamma = Math.scalb(16 * ((double) columns.get(0).re.length * n + 16), -53);
        return gamma * amplification <= 0.125
                ? Optional.of(new RefinedQr(inverse, Lists.map(columns, column -> column.unit)))
                : Optional.empty();
    }

    /** Returns W, for the columns as given. */
    Matrix<Ball> inverseTriangle(BallField field) {
        List<Ball> scales = Lists.map(units, unit -> field.inverse(field.of(unit)));
        return Matrix.of(
                field,
                units.size(),
                units.size(),
                (i, j) -> field.multiply(scales.get(i), field.of(DOUBLE.toComplex(scaledInverse.get(i, j)))));
    }

    /** Returns balls that hold the solution, as narrow as the precision of the system allows. */
    static List<Ball> solve(BallField field, GramSystem<Ball> system, Matrix<Ball> w, Progress progress) {
        Matrix<Ball> adjoint = w.adjoint();
        Matrix<Ball> b = Matrix.ofColumn(field, system.b());
        Matrix<Ball> x = b.scaled(field.zero());
        double previous = Double.POSITIVE_INFINITY;
        double floor = logNorm(adjoint.times(b).entries()) - field.bits();
        while (true) {
            Matrix<Ball> defect = adjoint.times(b.minus(system.gram().times(x)));
            double size = logNorm(defect.entries());
            if (size <= floor || size > previous - 0.25) {
                List<Ball> centres = x.entries();
                return Lists.tabulate(w.rows(), j -> centres.get(j).withLogRadius(1 + logNorm(w.row(j)) + size));
            }
            previous = size;
            progress.update(
                    "refining, " + field.bits() + " bits",
                    Math.max(0, (long) (floor + field.bits() - size)),
                    field.bits());
            x = x.plus(w.times(defect)).map(field, entry -> entry.withLogRadius(Ball.EXACT));
        }
    }

    /** Returns log₂ of an upper bound on the 2-norm. */
    private static double logNorm(List<Ball> vector) {
        return vector.stream().mapToDouble(entry -> 2 * entry.logUpper()).reduce(Ball.EXACT, Ball::logSum) / 2;
    }
}
