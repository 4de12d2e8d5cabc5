package io.github.circdiag.factor.spectrum;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apfloat.ApcomplexMath;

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
        List<T> eigenvalues = eigenvalues(field, fourier, factor);
        boolean precise = field.digits() > DoubleField.DOUBLE.digits();
        log10Moduli = new double[eigenvalues.size()];
        phases = new double[eigenvalues.size()];
        for (int k = 0; k < phases.length; k++) {
            T z = eigenvalues.get(k);
            log10Moduli[k] = field.log10Abs(z);
            phases[k] = field.isZero(z)
                    ? Double.NaN
                    : field.toDouble(precise ? direction(field, z) : z).angle();
        }
    }

    /** Returns the spectra of factors of one size, to about double precision. */
    public static List<Spectrum> of(List<Factor> factors) {
        return factors.stream().allMatch(factor -> Math.abs(Log10.largest(factor.values())) < SAFE_LOG)
                ? of(DoubleField.DOUBLE, factors)
                : of(new ApfloatField(20), factors);
    }

    private static <T> List<Spectrum> of(ComplexField<T> field, List<Factor> factors) {
        Fourier<T> fourier = new Fourier<>(field, factors.get(0).values().size());
        return factors.parallelStream()
                .map(factor -> new Spectrum(field, fourier, factor))
                .toList();
    }

    /** Returns the arguments of a factor's eigenvalues to so many digits, from −π to π, with 0 for a zero. */
    public static List<BigDecimal> phases(Factor factor, int digits) {
        ApfloatField field = new ApfloatField(digits);
        return Lists.map(
                eigenvalues(field, new Fourier<>(field, factor.values().size()), factor),
                z -> field.isZero(z)
                        ? BigDecimal.ZERO
                        : field.toComplex(ApcomplexMath.arg(z)).re());
    }

    /** Returns the factor whose eigenvalues have the same arguments, and modulus 1. */
    public static <T> Factor unitary(ComplexField<T> field, Factor factor) {
        Fourier<T> fourier = new Fourier<>(field, factor.values().size());
        List<T> directions = Lists.map(eigenvalues(field, fourier, factor), z -> direction(field, z));
        return new Factor(
                factor.type(),
                field.toVector(factor.type() == Factor.Type.CIRCULANT ? fourier.inverse(directions) : directions));
    }

    private static <T> List<T> eigenvalues(ComplexField<T> field, Fourier<T> fourier, Factor factor) {
        List<T> values = field.of(factor.values());
        return factor.type() == Factor.Type.CIRCULANT ? fourier.forward(values) : values;
    }

    private static <T> T direction(ComplexField<T> field, T z) {
        return field.isZero(z) ? field.one() : field.divide(z, field.abs(z));
    }

    public double log10Modulus(int k) {
        return log10Moduli[k];
    }

    /** Returns the argument of eigenvalue k, from −π to π, or NaN if it is zero. */
    public double phase(int k) {
        return phases[k];
    }

    /** Returns all the arguments, with 0 for a zero. */
    public double[] phases() {
        return Arrays.stream(phases)
                .map(phase -> Double.isNaN(phase) ? 0 : phase)
                .toArray();
    }

    public DoubleStream log10Moduli() {
        return Arrays.stream(log10Moduli);
    }
}
