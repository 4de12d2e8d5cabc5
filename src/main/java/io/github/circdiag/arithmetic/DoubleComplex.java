package io.github.circdiag.arithmetic;

/** A complex number in double precision. */
public record DoubleComplex(double re, double im) {
    public static DoubleComplex polar(double modulus, double angle) {
        return new DoubleComplex(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    public double angle() {
        return Math.atan2(im, re);
    }
}
