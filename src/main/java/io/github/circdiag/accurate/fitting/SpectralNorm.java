package io.github.circdiag.accurate.fitting;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * Estimates the 2-norm of a matrix M by the power method on M*M, from a fixed random start. However close the singular
 * values lie, k steps leave an expected relative error of order log(n)/k.
 */
final class SpectralNorm {
    private static final int STEPS = 600;

    private SpectralNorm() {}

    /** Returns log₂ of the estimate for a square matrix, or nothing if its balls are too wide beside its largest. */
    static OptionalDouble log2(Matrix<Ball> matrix) {
        double largest =
                matrix.entries().stream().mapToDouble(Ball::logCentre).max().orElseThrow();
        if (!matrix.entries().stream().allMatch(entry -> entry.logRadius() < largest - 30)) {
            return OptionalDouble.empty();
        }
        int scale = (int) largest;
        Matrix<DoubleComplex> scaled = matrix.map(DOUBLE, entry -> entry.toDouble(scale));
        List<double[]> turns = List.of(interleaved(scaled), interleaved(scaled.adjoint()));
        double[] x = new SplittableRandom(Seeds.DEFAULT)
                .doubles(2L * matrix.rows(), -1, 1)
                .toArray();
        double norm = 0;
        for (int step = 0; step < 2 * STEPS; step++) {
            x = times(turns.get(step % 2), x);
            norm = normalize(x);
        }
        return OptionalDouble.of(scale + Math.log(norm) / Math.log(2));
    }

    /** Drops entries that cannot matter, since products that underflow are slow. */
    private static double[] interleaved(Matrix<DoubleComplex> matrix) {
        return matrix.entries().stream()
                .flatMapToDouble(z -> Arrays.stream(new double[] {z.re(), z.im()}))
                .map(part -> Math.abs(part) < 1e-30 ? 0 : part)
                .toArray();
    }

    private static double[] times(double[] matrix, double[] x) {
        double[] y = new double[x.length];
        for (int i = 0, at = 0; i < y.length; i += 2) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < x.length; j += 2, at += 2) {
                re += matrix[at] * x[j] - matrix[at + 1] * x[j + 1];
                im += matrix[at] * x[j + 1] + matrix[at + 1] * x[j];
            }
            y[i] = re;
            y[i + 1] = im;
        }
        return y;
    }

    private static double normalize(double[] x) {
        double norm = RealArrays.norm(x);
        Arrays.setAll(x, k -> x[k] / norm);
        return norm;
    }
}
