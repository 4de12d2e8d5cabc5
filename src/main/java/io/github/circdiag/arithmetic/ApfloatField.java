package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;

/**
 * The complex numbers in apfloat, at a fixed number of digits.
 *
 * <p>apfloat lowers a number's precision when digits cancel, and takes a cancelled zero to be exact. This field
 * resets every result to the working precision, so that it behaves as ordinary floating point does. The precision
 * of a result therefore says nothing of its accuracy: measure errors in a field with more digits. Operands may come
 * from a field with fewer.
 *
 * <p>An element can carry digits beyond its precision, which {@link #toComplex} rounds away. To measure the numbers
 * as they will be written, read them back from there.
 */
public record ApfloatField(int digits) implements ComplexField<Apcomplex> {
    /** Enough of the digits beyond an element's precision to round it to nearest. */
    private static final int GUARD = 3;

    public ApfloatField {
        if (digits < 1) {
            throw new IllegalArgumentException("the precision must be positive, but is " + digits);
        }
    }

    /** Returns a number of any precision at this field's precision. */
    public Apcomplex round(Apcomplex a) {
        return new Apcomplex(round(a.real()), round(a.imag()));
    }

    private Apfloat round(Apfloat x) {
        return x.signum() == 0 || x.precision() == digits ? x : x.precision(digits);
    }

    /** apfloat works at the precision of the weaker operand, and would take a difference below that to be zero. */
    private Apcomplex widen(Apcomplex a) {
        return a.real().precision() < digits || a.imag().precision() < digits ? round(a) : a;
    }

    @Override
    public Apcomplex of(long value) {
        return new Apfloat(value, digits);
    }

    @Override
    public Apcomplex of(Complex value) {
        MathContext context = new MathContext(digits);
        return new Apcomplex(new Apfloat(value.real(context), digits), new Apfloat(value.imaginary(context), digits));
    }

    @Override
    public Apcomplex of(double re, double im) {
        return of(Complex.of(re, im));
    }

    @Override
    public Complex toComplex(Apcomplex a) {
        return Complex.of(decimal(a.real()), decimal(a.imag()));
    }

    /** apfloat's own text cuts digits off, and so writes 3 · (1/3) as 0.99…9. */
    private static BigDecimal decimal(Apfloat x) {
        if (x.precision() == Apfloat.INFINITE) {
            return new BigDecimal(x.toString());
        }
        return new BigDecimal(x.precision(x.precision() + GUARD).toString())
                .round(new MathContext(Math.toIntExact(x.precision())))
                .stripTrailingZeros();
    }

    @Override
    public DoubleComplex toDouble(Apcomplex a) {
        return new DoubleComplex(a.real().doubleValue(), a.imag().doubleValue());
    }

    @Override
    public Apcomplex add(Apcomplex a, Apcomplex b) {
        return round(widen(a).add(widen(b)));
    }

    @Override
    public Apcomplex subtract(Apcomplex a, Apcomplex b) {
        return round(widen(a).subtract(widen(b)));
    }

    @Override
    public Apcomplex negate(Apcomplex a) {
        return a.negate();
    }

    @Override
    public Apcomplex multiply(Apcomplex a, Apcomplex b) {
        return round(widen(a).multiply(widen(b)));
    }

    @Override
    public Apcomplex divide(Apcomplex a, Apcomplex b) {
        return round(round(a).divide(round(b)));
    }

    @Override
    public Apcomplex conjugate(Apcomplex a) {
        return a.conj();
    }

    @Override
    public boolean isZero(Apcomplex a) {
        return a.real().signum() == 0 && a.imag().signum() == 0;
    }

    @Override
    public double log10Abs(Apcomplex a) {
        if (isZero(a)) {
            return Double.NEGATIVE_INFINITY;
        }
        Apcomplex scaled = ApcomplexMath.scale(a, -a.scale());
        return (double) a.scale()
                + Math.log10(
                        Math.hypot(scaled.real().doubleValue(), scaled.imag().doubleValue()));
    }

    @Override
    public Apcomplex abs(Apcomplex a) {
        return round(ApcomplexMath.abs(round(a)));
    }

    @Override
    public Apcomplex root(Apcomplex a, int n) {
        return round(ApcomplexMath.root(round(a), n));
    }

    @Override
    public Apcomplex rootOfUnity(long k, int n) {
        long turn = Math.floorMod(k, (long) n);
        if (4 * turn % n == 0) {
            return power(of(0, 1), 4 * turn / n);
        }
        return round(ApcomplexMath.root(new Apfloat(1, digits + 5L), n, turn));
    }
}
