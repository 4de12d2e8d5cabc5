package io.github.circdiag.factor;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A factor's eigenvalues: the entries of a diagonal, or the Fourier transform of a circulant's first column. They
 * are the mask that an optical system would apply.
 */
public final class Spectrum {
    /** Below 10 to this power, a sum of doubles cannot overflow. */
    private static final int SAFE_LOG = 300;

    private final double[] log10Moduli;
    private final double[] phases;

    private <T> Spectrum(ComplexField<T> field, Fourier<T> fourier, Factor factor) {
        List<T> values = field.of(factor.values());
        List<T> eigenvalues = factor.type() == Factor.Type.DIAGONAL ? values : fourier.forward(values);
        log10Moduli = eigenvalues.stream().mapToDouble(field::log10Abs).toArray();
        phases = eigenvalues.stream()
                .mapToDouble(z -> field.isZero(z)
                        ? Double.NaN
                        : field.toDouble(
                                        field.digits() > DoubleField.DOUBLE.digits()
                                                ? field.divide(z, field.abs(z))
                                                : z)
                                .angle())
                .toArray();
    }

    /** Returns the spectra of factors of one size, to about double precision. */
    public static List<Spectrum> of(List<Factor> factors) {
        return factors.stream().allMatch(factor -> Math.abs(Log10.largest(factor.values())) < SAFE_LOG)
                ? of(DoubleField.DOUBLE, factors)
                : of(new ApfloatField(20), factors);
    }

    private static <T> List<Spectrum> of(ComplexField<T> field, List<Factor> factors) {
        Fourier<T> fourier = new Fourier<>(field, factors.get(0).values().size());
        return Lists.map(factors, factor -> new Spectrum(field, fourier, factor));
    }

    public double log10Modulus(int k) {
        return log10Moduli[k];
    }

    /** Returns the argument of eigenvalue k, from −π to π, or NaN if it is zero. */
    public double phase(int k) {
        return phases[k];
    }

    public DoubleStream log10Moduli() {
        return Arrays.stream(log10Moduli);
    }
}
