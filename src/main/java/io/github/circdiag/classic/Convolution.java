package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.BitSet;
import java.util.List;

/** Products and solves with the circulant C(v) = Φ⁻¹·diag(Φv)·Φ, by three transforms each. */
public final class Convolution {
    private Convolution() {}

    /** Returns C(v)·x. This is the notes' algorithm, with its last transform corrected to the inverse. */
    public static <T> List<T> convolve(Fourier<T> fourier, List<T> v, List<T> x) {
        List<T> eigenvalues = fourier.forward(v);
        List<T> spectrum = fourier.forward(x);
        return fourier.inverse(
                Lists.tabulate(x.size(), j -> fourier.field().multiply(eigenvalues.get(j), spectrum.get(j))));
    }

    /**
     * Returns the x with C(v)·x = y.
     *
     * @throws ArithmeticException if C(v) is singular
     */
    public static <T> List<T> deconvolve(Fourier<T> fourier, List<T> v, List<T> y) {
        return divide(fourier, fourier.forward(v), y, new BitSet());
    }

    /**
     * Solves with the circulant of these eigenvalues, leaving out the killed frequencies. If those are the ones whose
     * eigenvalue is zero, the result is the least-squares solution of least norm.
     */
    public static <T> List<T> divide(Fourier<T> fourier, List<T> eigenvalues, List<T> y, BitSet killed) {
        Field<T> field = fourier.field();
        List<T> spectrum = fourier.forward(y);
        return fourier.inverse(Lists.tabulate(
                y.size(), j -> killed.get(j) ? field.zero() : field.divide(spectrum.get(j), eigenvalues.get(j))));
    }
}
