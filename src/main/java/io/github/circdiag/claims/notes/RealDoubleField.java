package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;

/** IEEE arithmetic on real doubles, which any reader can repeat to the bit. A complex division rounds more often. */
enum RealDoubleField implements Field<Double> {
    REAL;

    @Override
    public Double of(long value) {
        return (double) value;
    }

    @Override
    public Double add(Double a, Double b) {
        return a + b;
    }

    @Override
    public Double negate(Double a) {
        return -a;
    }

    @Override
    public Double multiply(Double a, Double b) {
        return a * b;
    }

    @Override
    public Double divide(Double a, Double b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero");
        }
        return a / b;
    }

    @Override
    public boolean isZero(Double a) {
        return a == 0;
    }
}
