package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import io.github.circdiag.arithmetic.Field;
import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One term of a polynomial.
 *
 * @param coefficient a rational number other than zero
 * @param powers the positive exponents
 */
record Term(BigRational coefficient, SortedMap<Indeterminate, Integer> powers) {
    int degree(Indeterminate variable) {
        return powers.getOrDefault(variable, 0);
    }

    /** Returns this term with another exponent of one variable. */
    Term with(Indeterminate variable, int exponent) {
        SortedMap<Indeterminate, Integer> changed = new TreeMap<>(powers);
        changed.put(variable, exponent);
        changed.remove(variable, 0);
        return new Term(coefficient, changed);
    }

    /** Returns the value in any field. */
    <T> T evaluate(Field<T> field, Function<Indeterminate, T> values) {
        T product = integer(field, coefficient.numerator());
        if (!coefficient.denominator().equals(BigInteger.ONE)) {
            product = field.divide(product, integer(field, coefficient.denominator()));
        }
        for (Map.Entry<Indeterminate, Integer> power : powers.entrySet()) {
            product = field.multiply(product, field.power(values.apply(power.getKey()), power.getValue()));
        }
        return product;
    }

    private static <T> T integer(Field<T> field, BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return field.of(value.longValue());
        }
        T high = field.multiply(integer(field, value.shiftRight(Integer.SIZE)), field.of(1L << Integer.SIZE));
        return field.add(high, field.of(Integer.toUnsignedLong(value.intValue())));
    }
}
