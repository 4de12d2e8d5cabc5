package io.github.circdiag.accurate.exact;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Scales Gaussian rationals to integers, which need no greatest common divisors and have residues modulo any prime. */
public final class GaussianIntegers {
    private GaussianIntegers() {}

    /** Returns the least common denominator. */
    public static BigInteger denominator(List<GaussianRational> values) {
        return values.stream()
                .map(GaussianRational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    }

    /** Returns the values times their least common denominator. */
    public static List<GaussianRational> cleared(List<GaussianRational> values) {
        BigInteger common = denominator(values);
        return Lists.map(values, value -> {
            BigInteger scale = common.divide(value.denominator());
            return new GaussianRational(value.re().multiply(scale), value.im().multiply(scale), BigInteger.ONE);
        });
    }

    /** Returns the positive multiple of the values whose parts are integers with no common divisor. */
    public static List<GaussianRational> primitive(List<GaussianRational> values) {
        List<GaussianRational> integers = cleared(values);
        BigInteger content = integers.stream()
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        return Lists.map(
                integers,
                value -> new GaussianRational(
                        value.re().divide(content), value.im().divide(content), BigInteger.ONE));
    }

    /** Returns the matrix times the least common denominator of its entries. */
    public static Matrix<GaussianRational> cleared(Matrix<GaussianRational> matrix) {
        List<GaussianRational> entries = cleared(matrix.entries());
        return Matrix.of(
                matrix.field(), matrix.rows(), matrix.columns(), (i, j) -> entries.get(i * matrix.columns() + j));
    }
}
