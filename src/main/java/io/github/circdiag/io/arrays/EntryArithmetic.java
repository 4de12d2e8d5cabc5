package io.github.circdiag.io.arrays;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.util.function.IntUnaryOperator;

/** The little arithmetic that reading needs, all of it exact. */
public final class EntryArithmetic {
    public static final Complex ONE = real(BigDecimal.ONE);
    public static final Complex I = Complex.of(BigDecimal.ZERO, BigDecimal.ONE);

    private EntryArithmetic() {}

    public static Complex real(BigDecimal value) {
        return Complex.of(value, BigDecimal.ZERO);
    }

    public static Complex negate(Complex z) {
        return new Complex(z.re().negate(), z.im().negate(), z.denominator());
    }

    public static Complex conjugate(Complex z) {
        return new Complex(z.re(), z.im().negate(), z.denominator());
    }

    /** Returns a + i·b. */
    public static Complex pair(Complex a, Complex b) {
        return add(a, timesI(b));
    }

    public static Complex timesI(Complex z) {
        return new Complex(z.im().negate(), z.re(), z.denominator());
    }

    public static Complex add(Complex a, Complex b) {
        if (a.denominator().equals(b.denominator())) {
            return new Complex(sum(a.re(), b.re()), sum(a.im(), b.im()), a.denominator());
        }
        BigDecimal p = new BigDecimal(a.denominator());
        BigDecimal q = new BigDecimal(b.denominator());
        return new Complex(
                sum(a.re().multiply(q), b.re().multiply(p)),
                sum(a.im().multiply(q), b.im().multiply(p)),
                a.denominator().multiply(b.denominator()));
    }

    public static Complex multiply(Complex z, BigDecimal factor) {
        return new Complex(product(z.re(), factor), product(z.im(), factor), z.denominator());
    }

    /** Divides by a positive number. */
    public static Complex divide(Complex z, BigDecimal divisor) {
        Complex scaled = multiply(z, BigDecimal.valueOf(1, -divisor.scale()));
        return new Complex(scaled.re(), scaled.im(), z.denominator().multiply(divisor.unscaledValue()));
    }

    /** Returns the vector whose entry k is the entry at {@code place(k)}, held in the same way. */
    public static ComplexVector gather(ComplexVector values, int size, IntUnaryOperator place) {
        if (values.isDoublePrecision()) {
            return ComplexVector.ofParts(
                    size, k -> values.real(place.applyAsInt(k)), k -> values.imaginary(place.applyAsInt(k)));
        }
        ComplexVector.Builder picked = ComplexVector.builder();
        for (int k = 0; k < size; k++) {
            picked.add(values.get(place.applyAsInt(k)));
        }
        return picked.build();
    }

    /** Adding zero in the usual way would spell out all the digits of 1e300. */
    private static BigDecimal sum(BigDecimal a, BigDecimal b) {
        if (b.signum() == 0) {
            return a;
        }
        return a.signum() == 0 ? b : a.add(b);
    }

    private static BigDecimal product(BigDecimal a, BigDecimal b) {
        return a.signum() == 0 ? BigDecimal.ZERO : a.multiply(b);
    }
}
