package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;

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
        // Scaling by a power of two is exact, and keeps |b|² in range.
        int exponent = -Math.getExponent(Math.max(Math.abs(b.re()), Math.abs(b.im())));
        DoubleComplex unit = of(Math.scalb(b.re(), exponent), -Math.scalb(b.im(), exponent));
        double norm = unit.re() * unit.re() + unit.im() * unit.im();
        DoubleComplex product = multiply(a, unit);
        return of(Math.scalb(product.re() / norm, exponent), Math.scalb(product.im() / norm, exponent));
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
        return DoubleComplex.polar(1, 2 * Math.PI * Math.floorMod(k, (long) n) / n);
    }
}
