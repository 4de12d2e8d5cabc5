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
        boolean whole = isWhole(a) && isWhole(b);
        spend(a, b, whole);
        return bounded(
                whole ? new GaussianRational(a.re().add(b.re()), a.im().add(b.im()), BigInteger.ONE) : QI.add(a, b));
    }

    @Override
    public GaussianRational negate(GaussianRational a) {
        spend(a, a, isWhole(a));
        return QI.negate(a);
    }

    @Override
    public GaussianRational multiply(GaussianRational a, GaussianRational b) {
        spend(a, b, isWhole(a) && isWhole(b));
        return bounded(QI.multiply(a, b));
    }

    @Override
    public GaussianRational divide(GaussianRational a, GaussianRational b) {
        spend(a, b, false);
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

    /** A fraction costs a greatest common divisor, which goes bit by bit. */
    private void spend(GaussianRational a, GaussianRational b, boolean whole) {
        long bits = bits(a) + (long) bits(b);
        effort.spend(whole ? 10 + bits * bits / 40_000 : 40 + 3 * bits + bits * bits / 400);
    }

    private static GaussianRational bounded(GaussianRational a) {
        if (bits(a) > MOST_BITS) {
            throw new Effort.Exceeded();
        }
        return a;
    }
}
