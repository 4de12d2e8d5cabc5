package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The complex numbers in floating point, at a fixed working precision. */
public interface ComplexField<T> extends Field<T> {
    /** Returns the working precision in decimal digits. */
    int digits();

    /** Returns the exact value, rounded. */
    T of(Complex value);

    /** Returns the binary number re + i·im. */
    T of(double re, double im);

    /** Returns the element as an exact value: all of a double, or the decimal digits within its precision. */
    Complex toComplex(T a);

    /** Returns the entries of a vector, rounded. */
    default List<T> of(ComplexVector vector) {
        return Lists.tabulate(
                vector.size(),
                k -> vector.isDoublePrecision() ? of(vector.real(k), vector.imaginary(k)) : of(vector.get(k)));
    }

    /** Returns the elements as a vector, with the values that {@link #toComplex} gives. */
    default ComplexVector toVector(List<T> values) {
        return ComplexVector.of(Lists.map(values, this::toComplex));
    }

    /** Returns the element in double precision: infinite or zero if it is out of range. */
    DoubleComplex toDouble(T a);

    /** Returns |a|. */
    T abs(T a);

    /** Returns the principal n-th root. */
    T root(T a, int n);

    /** Returns e^(2πik/n). */
    T rootOfUnity(long k, int n);

    default T sqrt(T a) {
        return root(a, 2);
    }

    /** Returns the exact value, rounded. */
    default T of(GaussianRational value) {
        return of(value.toComplex());
    }

    @Override
    default String format(T a) {
        Complex value = toComplex(a);
        MathContext shown = new MathContext(6);
        return GaussianRational.join(text(value.real(shown)), text(value.imaginary(shown)));
    }

    /** Writes 100 as such, and uses an exponent only from a million up and below a millionth. */
    private static String text(BigDecimal part) {
        BigDecimal brief = part.stripTrailingZeros();
        return brief.scale() < 0 && brief.precision() - brief.scale() <= 6 ? brief.toPlainString() : brief.toString();
    }
}
