package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A column of data as (re + i·im) / denominator, exactly. */
record ExactColumn(int radix, int size, Limbs re, Limbs im, BigInteger denominator) {
    private static final int MAX_DENOMINATOR_DIGITS = 2000;

    /** Returns the named predictors and then the response, in one radix: 2 if they all hold doubles, and else 10. */
    static List<ExactColumn> all(List<String> names, List<ComplexVector> predictors, ComplexVector response) {
        boolean binary = response.isDoublePrecision() && predictors.stream().allMatch(ComplexVector::isDoublePrecision);
        return IntStream.rangeClosed(0, predictors.size())
                .parallel()
                .mapToObj(j -> {
                    ComplexVector column = j < predictors.size() ? predictors.get(j) : response;
                    String name = j < predictors.size() ? names.get(j) : "the response";
                    if (column.size() != response.size()) {
                        throw new InvalidInputException(
                                name + " has " + column.size() + " entries, but the response has " + response.size());
                    }
                    return binary ? binary(column) : decimal(name, column);
                })
                .toList();
    }

    private static ExactColumn binary(ComplexVector column) {
        int size = column.size();
        return new ExactColumn(
                2, size, Limbs.binary(size, column::real), Limbs.binary(size, column::imaginary), BigInteger.ONE);
    }

    private static ExactColumn decimal(String name, ComplexVector column) {
        List<Complex> values = Lists.tabulate(column.size(), k -> Digits.moderateEntry(name, column, k));
        BigInteger common = BigInteger.ONE;
        for (Complex value : values) {
            if (!value.isDecimal()) {
                common = common.multiply(value.denominator().divide(common.gcd(value.denominator())));
                if (common.bitLength() > MAX_DENOMINATOR_DIGITS * Ball.BITS_PER_DIGIT) {
                    throw new InvalidInputException(
                            "the fractions of " + name + " have a common denominator of more" + " than "
                                    + MAX_DENOMINATOR_DIGITS + " digits, which is the limit: write them as decimals");
                }
            }
        }
        Limbs im = column.isReal() ? Limbs.zero(10, values.size()) : over(common, values, Complex::im);
        return new ExactColumn(10, values.size(), over(common, values, Complex::re), im, common);
    }

    private static Limbs over(BigInteger common, List<Complex> values, Function<Complex, BigDecimal> part) {
        return Limbs.decimal(values.size(), i -> {
            Complex value = values.get(i);
            return common.equals(value.denominator())
                    ? part.apply(value)
                    : part.apply(value).multiply(new BigDecimal(common.divide(value.denominator())));
        });
    }

    boolean isReal() {
        return im.depth() == 0;
    }

    /** Returns how many longs an entry takes. */
    int depth() {
        return re.depth() + im.depth();
    }

    /** Returns the number of decimal places from the highest digit of the column to the lowest. */
    double width() {
        return depth() == 0 ? 0 : (top() - Math.min(re.lowest(), im.lowest())) * Math.log10(radix);
    }

    /** Returns this*·other. */
    Complex inner(ExactColumn other) {
        return new Complex(
                re.dot(other.re).add(im.dot(other.im)),
                re.dot(other.im).subtract(im.dot(other.re)),
                denominator.multiply(other.denominator));
    }

    /** Returns the column in doubles, scaled to entries of at most 1. Imaginary parts are left out if {@code real}. */
    ScaledColumn scaled(boolean real) {
        return new ScaledColumn(
                re.toDoubles(top()),
                real ? new double[0] : im.toDoubles(top()),
                new Complex(ExactSum.power(radix, top()), BigDecimal.ZERO, denominator));
    }

    private int top() {
        return depth() == 0 ? 0 : Math.max(re.top(), im.top());
    }
}
