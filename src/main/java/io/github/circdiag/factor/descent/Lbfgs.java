package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.RealArrays;

/**
 * The limited-memory BFGS method, at one evaluation a step and with no allocation.
 *
 * <p>Where the function is a parabola along a step, the two ends give its lowest point and the gradient there, so the
 * method moves to that point without evaluating it. With such exact line searches it converges as conjugate gradients
 * do, and needs few pairs.
 */
final class Lbfgs {
    /** A smooth function of many unknowns. */
    @FunctionalInterface
    interface Objective {
        /** Returns the value at a point, and writes the gradient. */
        double evaluate(double[] point, double[] gradient);
    }

    /** No unknown moves further than this in one step. They are angles and logarithms. */
    private static final double LONGEST_MOVE = 1;

    /** The share of a step's curvature by which its value may miss the parabola. */
    private static final double PARABOLIC = 0.02;

    private static final int RETREATS = 6;

    private final Objective objective;
    private final double[] point;
    private final double[] gradient;
    private final double[] trial;
    private final double[] trialGradient;
    private final double[] direction;
    private final double[][] moves;
    private final double[][] changes;
    private final double[] curvatures;
    private final double[] weights;
    private double value;
    private double scale;
    private int newest;
    private int pairs;

    /** Evaluates the start. */
    Lbfgs(Objective objective, double[] start, int memory) {
        this.objective = objective;
        point = start.clone();
        gradient = new double[start.length];
        trial = new double[start.length];
        trialGradient = new double[start.length];
        direction = new double[start.length];
        moves = new double[memory][start.length];
        changes = new double[memory][start.length];
        curvatures = new double[memory];
        weights = new double[memory];
        refresh();
    }

    /** Evaluates the current point again, as is needed after the function has changed. */
    void refresh() {
        value = objective.evaluate(point, gradient);
    }

    /** Takes a step. Returns false if not even the steepest direction leads down, which rounding causes in the end. */
    boolean step() {
        if (search()) {
            return true;
        }
        pairs = 0;
        scale = 0;
        refresh();
        return search();
    }

    private boolean search() {
        findDirection();
        double slope = dot(gradient, direction);
        double length = Math.min(1, LONGEST_MOVE / RealArrays.largest(direction));
        for (int retreat = 0; retreat < RETREATS && slope < 0; retreat++) {
            System.arraycopy(point, 0, trial, 0, point.length);
            add(trial, length, direction);
            double reached = objective.evaluate(trial, trialGradient);
            double before = length * slope;
            double after = length * dot(trialGradient, direction);
            double curvature = after - before;
            double lowest = -before / curvature;
            if (Math.abs(reached - value - (before + after) / 2) < PARABOLIC * curvature
                    && lowest > 0.1
                    && lowest < 2.5) {
                move(length, lowest, value + lowest * before / 2, curvature);
                return true;
            }
            if (reached < value + 1e-4 * before) {
                move(length, 1, reached, curvature);
                return true;
            }
            length *= lowest > 0.1 ? Math.min(lowest, 0.5) : 0.1;
        }
        return false;
    }

    /** Goes a share of the way to the trial point, and remembers the pair unless the function is concave there. */
    private void move(double length, double share, double reached, double curvature) {
        add(trialGradient, -1, gradient);
        add(point, share * length, direction);
        add(gradient, share, trialGradient);
        value = reached;
        if (curvature > 0) {
            newest = (newest + 1) % moves.length;
            pairs = Math.min(pairs + 1, moves.length);
            System.arraycopy(direction, 0, moves[newest], 0, point.length);
            multiply(moves[newest], length);
            System.arraycopy(trialGradient, 0, changes[newest], 0, point.length);
            curvatures[newest] = curvature;
            scale = curvature / dot(trialGradient, trialGradient);
        } else {
            scale *= 2;
        }
    }

    /** The two-loop recursion. */
    private void findDirection() {
        System.arraycopy(gradient, 0, direction, 0, point.length);
        for (int age = 0; age < pairs; age++) {
            int k = Math.floorMod(newest - age, moves.length);
            weights[k] = dot(moves[k], direction) / curvatures[k];
            add(direction, -weights[k], changes[k]);
        }
        multiply(direction, scale > 0 ? -scale : -0.25 / RealArrays.largest(gradient));
        for (int age = pairs - 1; age >= 0; age--) {
            int k = Math.floorMod(newest - age, moves.length);
            add(direction, -weights[k] - dot(changes[k], direction) / curvatures[k], moves[k]);
        }
    }

    /** Returns the inner product. Java keeps a sum in order, so four sums run side by side. */
    static double dot(double[] x, double[] y) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int k = 0;
        for (; k < x.length - 3; k += 4) {
            a += x[k] * y[k];
            b += x[k + 1] * y[k + 1];
            c += x[k + 2] * y[k + 2];
            d += x[k + 3] * y[k + 3];
        }
        return (a + b) + (c + d) + RealArrays.dot(x, y, k);
    }

    /** x ← x + a·y. */
    static void add(double[] x, double a, double[] y) {
        for (int k = 0; k < x.length; k++) {
            x[k] += a * y[k];
        }
    }

    private static void multiply(double[] x, double a) {
        for (int k = 0; k < x.length; k++) {
            x[k] *= a;
        }
    }
}
