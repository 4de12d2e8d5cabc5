package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.util.List;

/** The complex numbers in double precision. */
public final class DoubleField implements ComplexField<DoubleComplex> {
    public static final DoubleField DOUBLE = new DoubleField();

    private DoubleField() {}

    @Override
    public int digits() {
        return 16;
    }

    @Override
    public DoubleComplex of(long value) {
        return of((double) value, 0);
    }

    @Override
    public DoubleComplex of(Complex value) {
        return of(value.realAsDouble(), value.imaginaryAsDouble());
    }

    @Override
    public DoubleComplex of(double re, double im) {
        return new DoubleComplex(re, im);
    }

    @Override
    public Complex toComplex(DoubleComplex a) {
        return Complex.of(a.re(), a.im());
    }

    @Override
    public ComplexVector toVector(List<DoubleComplex> values) {
        return ComplexVector.ofParts(
                values.size(), k -> values.get(k).re(), k -> values.get(k).im());
    }

    @Override
    public DoubleComplex toDouble(DoubleComplex a) {
        return a;
    }

    @Override
    public DoubleComplex add(DoubleComplex a, DoubleComplex b) {
        return of(a.re() + b.re(), a.im() + b.im());
    }

    @Override
    public DoubleComplex negate(DoubleComplex a) {
        return of(-a.re(), -a.im());
    }

    @Override
    public DoubleComplex multiply(DoubleComplex a, DoubleComplex b) {
        return of(a.re() * b.re() - a.im() * b.im(), a.re() * b.im() + a.im() * b.re());
    }

    @Override
    public DoubleComplex divide(DoubleComplex a, DoubleComplex b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero");
        }
        // Scaling both by powers of two is exact, and keeps every intermediate value in range.
        int top = exponent(a);
        int bottom = exponent(b);
        DoubleComplex unit = scale(conjugate(b), -bottom);
        double norm = unit.re() * unit.re() + unit.im() * unit.im();
        DoubleComplex product = multiply(scale(a, -top), unit);
        return scale(of(product.re() / norm, product.im() / norm), top - bottom);
    }

    private static int exponent(DoubleComplex a) {
        return Math.getExponent(Math.max(Math.abs(a.re()), Math.abs(a.im())));
    }

    private DoubleComplex scale(DoubleComplex a, int exponent) {
        return of(Math.scalb(a.re(), exponent), Math.scalb(a.im(), exponent));
    }

    @Override
    public DoubleComplex conjugate(DoubleComplex a) {
        return of(a.re(), -a.im());
    }

    @Override
    public boolean isZero(DoubleComplex a) {
        return a.re() == 0 && a.im() == 0;
    }

    @Override
    public double log10Abs(DoubleComplex a) {
        return Math.log10(a.abs());
    }

    @Override
    public DoubleComplex abs(DoubleComplex a) {
        return of(a.abs(), 0);
    }

    @Override
    public DoubleComplex root(DoubleComplex a, int n) {
        return DoubleComplex.polar(Math.pow(a.abs(), 1.0 / n), a.angle() / n);
    }

    @Override
    public DoubleComplex rootOfUnity(long k, int n) {
        // Whole quarter turns are exact, so only the angle within one is rounded.
        long quarters = 4 * Math.floorMod(k, (long) n);
        return multiply(power(of(0, 1), quarters / n), DoubleComplex.polar(1, Math.PI / 2 * (quarters % n) / n));
    }
}
