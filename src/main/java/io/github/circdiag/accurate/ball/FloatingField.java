package io.github.circdiag.accurate.ball;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.model.Complex;

/**
 * Binary floating point of any precision and range, on the centres of balls. It proves nothing, and serves to find the
 * points that ball arithmetic then tests. Not for several threads.
 */
public final class FloatingField implements ComplexField<Ball> {
    /** The bits of a root that its logarithm gives, whatever the exponent. */
    private static final int FIRST_BITS = 16;

    private final BallField points;

    public FloatingField(int bits) {
        points = new BallField(bits).approximate();
    }

    @Override
    public int digits() {
        return (int) (points.bits() / Ball.BITS_PER_DIGIT);
    }

    @Override
    public Ball of(long value) {
        return points.of(value);
    }

    @Override
    public Ball of(Complex value) {
        return points.of(value);
    }

    @Override
    public Ball of(GaussianRational value) {
        return points.of(value);
    }

    @Override
    public Ball of(double re, double im) {
        return points.of(re, im);
    }

    @Override
    public Complex toComplex(Ball a) {
        return a.toComplex(digits());
    }

    @Override
    public DoubleComplex toDouble(Ball a) {
        return a.toDouble(0);
    }

    @Override
    public Ball add(Ball a, Ball b) {
        return points.add(a, b);
    }

    @Override
    public Ball negate(Ball a) {
        return points.negate(a);
    }

    @Override
    public Ball conjugate(Ball a) {
        return points.conjugate(a);
    }

    @Override
    public Ball multiply(Ball a, Ball b) {
        return points.multiply(a, b);
    }

    @Override
    public Ball divide(Ball a, Ball b) {
        return points.divide(a, b);
    }

    @Override
    public boolean isZero(Ball a) {
        return points.isZero(a);
    }

    @Override
    public double log10Abs(Ball a) {
        return points.log10Abs(a);
    }

    @Override
    public Ball abs(Ball a) {
        return sqrt(multiply(a, conjugate(a)));
    }

    @Override
    public Ball root(Ball a, int n) {
        return isZero(a) ? a : root(a, n, a.toDouble((int) a.logCentre()).angle() / n);
    }

    @Override
    public Ball rootOfUnity(long k, int n) {
        return root(one(), n, 2 * Math.PI * Math.floorMod(k, n) / n);
    }

    /** Returns the n-th root with this argument, by Newton's method. */
    private Ball root(Ball a, int n, double angle) {
        double log = a.logCentre() / n;
        DoubleComplex start = DoubleComplex.polar(Math.pow(2, log - (int) log), angle);
        Ball z = of(start.re(), start.im()).scaled((int) log);
        for (int known = FIRST_BITS; known < points.bits(); known *= 2) {
            z = add(z, divide(subtract(divide(a, power(z, n - 1L)), z), of(n)));
        }
        return z;
    }
}
