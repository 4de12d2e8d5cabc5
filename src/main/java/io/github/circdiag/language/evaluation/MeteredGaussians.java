package io.github.circdiag.language.evaluation;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.language.syntax.ClaimLimits;
import java.math.BigInteger;

/** ℚ(i), with each operation counted by the length of its operands, and held to the limit on digits. */
final class MeteredGaussians implements Field<GaussianRational> {
    private static final int MOST_BITS = (int) (ClaimLimits.DIGITS / Log10.OF_TWO) + 1;
    private static final int SHORT_BITS = Long.SIZE - 3;
    private static final GaussianRational ZERO = QI.zero();

    private final Effort effort;

    MeteredGaussians(Effort effort) {
        this.effort = effort;
    }

    @Override
    public GaussianRational of(long value) {
        return value == 0 ? ZERO : QI.of(value);
    }

    @Override
    public GaussianRational add(GaussianRational a, GaussianRational b) {
        if (areShort(a, b)) {
            long p = a.denominator().longValue();
            long q = b.denominator().longValue();
            return GaussianRational.of(
                    a.re().longValue() * q + b.re().longValue() * p,
                    a.im().longValue() * q + b.im().longValue() * p,
                    p * q);
        }
        return bounded(QI.add(a, b));
    }

    @Override
    public GaussianRational negate(GaussianRational a) {
        effort.spend(cost(2L * bits(a), isWhole(a)));
        return QI.negate(a);
    }

    @Override
    public GaussianRational multiply(GaussianRational a, GaussianRational b) {
        if (areShort(a, b)) {
            long re = a.re().longValue();
            long im = a.im().longValue();
            return GaussianRational.of(
                    re * b.re().longValue() - im * b.im().longValue(),
                    re * b.im().longValue() + im * b.re().longValue(),
                    a.denominator().longValue() * b.denominator().longValue());
        }
        return bounded(QI.multiply(a, b));
    }

    @Override
    public GaussianRational divide(GaussianRational a, GaussianRational b) {
        effort.spend(cost(2L * (bits(a) + bits(b)), false));
        return bounded(QI.divide(a, b));
    }

    @Override
    public GaussianRational conjugate(GaussianRational a) {
        return QI.conjugate(a);
    }

    @Override
    public boolean isZero(GaussianRational a) {
        return QI.isZero(a);
    }

    static boolean isWhole(GaussianRational a) {
        return a.denominator().equals(BigInteger.ONE);
    }

    static int bits(GaussianRational a) {
        return Math.max(
                Math.max(a.re().bitLength(), a.im().bitLength()),
                a.denominator().bitLength());
    }

    /** Counts an operation on two numbers, and returns whether a sum of two products of their parts fits in a long. */
    private boolean areShort(GaussianRational a, GaussianRational b) {
        long bits = bits(a) + (long) bits(b);
        effort.spend(cost(bits, isWhole(a) && isWhole(b)));
        return bits <= SHORT_BITS;
    }

    /** A long fraction costs a greatest common divisor, which goes bit by bit. */
    private static long cost(long bits, boolean whole) {
        if (bits <= SHORT_BITS) {
            return whole ? 10 : 15 + bits / 2;
        }
        return whole ? 30 + bits * bits / 40_000 : 40 + 5 * bits + bits * bits / 400;
    }

    private static GaussianRational bounded(GaussianRational a) {
        if (bits(a) > MOST_BITS) {
            throw new Effort.Exceeded();
        }
        return a;
    }
}
