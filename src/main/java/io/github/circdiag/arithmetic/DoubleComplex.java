package io.github.circdiag.arithmetic;

/** A complex number in double precision. */
public record DoubleComplex(double re, double im) {
    public static DoubleComplex polar(double modulus, double angle) {
        return new DoubleComplex(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    /** Returns the principal argument: π on the negative real axis, whatever the sign of the zero imaginary part. */
    public double angle() {
        return Math.atan2(im == 0 ? 0 : im, re);
    }
}
