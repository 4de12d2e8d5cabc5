package io.github.circdiag.language.search;

import io.github.circdiag.language.evaluation.Effort;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The BFGS method with differences for derivatives. It seeks a clearly negative value, and no accurate minimum. */
final class QuasiNewton {
    private static final int MOST_STEPS = 60;
    private static final int STEPS_BELOW_ZERO = 3;
    private static final int MOST_HALVINGS = 30;
    private static final double DIFFERENCE = 1e-8;

    private final ToDoubleFunction<double[]> function;
    private final Effort effort;

    /** The function is infinite where it is undefined. */
    QuasiNewton(ToDoubleFunction<double[]> function, Effort effort) {
        this.function = function;
        this.effort = effort;
    }

    /** Returns the lowest point that it reaches. */
    double[] descend(double[] start) {
        int size = start.length;
        effort.spend((long) size * size);
        double[] point = start;
        double value = function.applyAsDouble(point);
        double[] gradient = gradient(point, value);
        double scale = Math.sqrt((1 + dot(point, point)) / dot(gradient, gradient));
        double[][] inverseHessian = new double[size][size];
        for (int k = 0; k < size; k++) {
            inverseHessian[k][k] = scale;
        }
        for (int step = 0, below = 0; step < MOST_STEPS && below < STEPS_BELOW_ZERO; step++) {
            double[] direction = times(inverseHessian, gradient);
            double[] next = point;
            double lower = value;
            for (int halvings = 0; halvings < MOST_HALVINGS && !(lower < value); halvings++) {
                next = moved(point, direction, -Math.scalb(1.0, -halvings));
                lower = function.applyAsDouble(next);
            }
            if (!(lower < value)) {
                break;
            }
            double[] slope = gradient(next, lower);
            update(inverseHessian, moved(next, point, -1), moved(slope, gradient, -1));
            point = next;
            value = lower;
            gradient = slope;
            below += value < 0 ? 1 : 0;
        }
        return point;
    }

    /** A coordinate whose step leaves the domain gets no slope, so the walk slides along the edge. */
    private double[] gradient(double[] point, double value) {
        double[] gradient = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            double[] near = point.clone();
            near[k] += DIFFERENCE * Math.max(1e-2, Math.abs(point[k]));
            double slope = (function.applyAsDouble(near) - value) / (near[k] - point[k]);
            gradient[k] = Double.isFinite(slope) ? slope : 0;
        }
        return gradient;
    }

    private void update(double[][] inverseHessian, double[] step, double[] change) {
        effort.spend((long) step.length * step.length);
        double curvature = dot(step, change);
        if (curvature > 0) {
            double[] image = times(inverseHessian, change);
            double weight = 1 + dot(change, image) / curvature;
            for (int j = 0; j < step.length; j++) {
                for (int k = 0; k < step.length; k++) {
                    inverseHessian[j][k] +=
                            (weight * step[j] * step[k] - image[j] * step[k] - step[j] * image[k]) / curvature;
                }
            }
        }
    }

    private static double[] moved(double[] point, double[] direction, double length) {
        double[] moved = new double[point.length];
        Arrays.setAll(moved, k -> point[k] + length * direction[k]);
        return moved;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
