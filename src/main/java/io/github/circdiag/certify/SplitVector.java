package io.github.circdiag.certify;

import io.github.circdiag.arithmetic.DoubleComplex;
import java.util.Arrays;

/** A mutable vector of complex doubles, with its real and imaginary parts apart so that loops over it vectorise. */
final class SplitVector {
    final double[] re;
    final double[] im;

    SplitVector(int size) {
        re = new double[size];
        im = new double[size];
    }

    int size() {
        return re.length;
    }

    void set(int k, DoubleComplex value) {
        re[k] = value.re();
        im[k] = value.im();
    }

    DoubleComplex get(int k) {
        return new DoubleComplex(re[k], im[k]);
    }

    /** Returns the modulus of an entry, to within a few rounding errors and 10⁻¹⁵⁰. */
    double abs(int k) {
        return Math.sqrt(re[k] * re[k] + im[k] * im[k]);
    }

    double sumOfModuli() {
        double sum = 0;
        for (int k = 0; k < re.length; k++) {
            sum += abs(k);
        }
        return sum;
    }

    /** Returns the complex conjugate, as a new vector. */
    SplitVector conjugate() {
        SplitVector result = new SplitVector(size());
        System.arraycopy(re, 0, result.re, 0, size());
        Arrays.setAll(result.im, k -> -im[k]);
        return result;
    }

    /** Returns Σ this[k]·other[k] over from ≤ k &lt; to, with the other conjugated if asked. */
    DoubleComplex dot(SplitVector other, boolean conjugated, int from, int to) {
        double rr = 0;
        double ii = 0;
        double ri = 0;
        double ir = 0;
        for (int k = from; k < to; k++) {
            rr += re[k] * other.re[k];
            ii += im[k] * other.im[k];
            ri += re[k] * other.im[k];
            ir += im[k] * other.re[k];
        }
        return conjugated ? new DoubleComplex(rr + ii, ir - ri) : new DoubleComplex(rr - ii, ir + ri);
    }

    /** Adds a multiple of another vector, from an index on. */
    void add(DoubleComplex scale, SplitVector other, int from) {
        addReal(re, scale.re(), other.re, -scale.im(), other.im, from);
        addReal(im, scale.re(), other.im, scale.im(), other.re, from);
    }

    private static void addReal(double[] sum, double a, double[] x, double b, double[] y, int from) {
        for (int k = from; k < sum.length; k++) {
            sum[k] += a * x[k] + b * y[k];
        }
    }

    /**
     * Bounds the error of a sum of this many complex products, relative to the sum of their moduli. Each part is a sum
     * of 2m real products, which gives √2·γ₂ₘ in any order of summation.
     */
    static double dotError(int terms) {
        return 4 * (terms + 1.0) * 0x1p-53;
    }
}
