package io.github.circdiag.accurate.exact;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.model.UndecidedException;

/**
 * The field ℚ(i) with a limit on work, since exact numbers can grow beyond all use. Work is estimated from the lengths
 * of the numbers, never from the clock. Once it is spent, every operation throws {@link UndecidedException}. Not for
 * several threads.
 */
public final class MeteredField implements Field<GaussianRational> {
    /** The work of one operation on short numbers. */
    private static final double OVERHEAD = 200;

    private double left;

    /** Allows this much work, of which 10⁹ takes roughly a second. */
    public MeteredField(double work) {
        left = work;
    }

    @Override
    public GaussianRational of(long value) {
        return QI.of(value);
    }

    @Override
    public GaussianRational add(GaussianRational a, GaussianRational b) {
        charge(a, b, false);
        return QI.add(a, b);
    }

    @Override
    public GaussianRational negate(GaussianRational a) {
        charge(a, a, false);
        return QI.negate(a);
    }

    @Override
    public GaussianRational multiply(GaussianRational a, GaussianRational b) {
        charge(a, b, false);
        return QI.multiply(a, b);
    }

    @Override
    public GaussianRational divide(GaussianRational a, GaussianRational b) {
        charge(a, b, true);
        return QI.divide(a, b);
    }

    @Override
    public GaussianRational conjugate(GaussianRational a) {
        return QI.conjugate(a);
    }

    @Override
    public boolean isZero(GaussianRational a) {
        return QI.isZero(a);
    }

    @Override
    public boolean equal(GaussianRational a, GaussianRational b) {
        return QI.equal(a, b);
    }

    /** Products are cheap beside the greatest common divisor that brings a fraction to lowest terms. */
    private void charge(GaussianRational a, GaussianRational b, boolean dividing) {
        double first = length(a);
        double second = length(b);
        double below = a.denominator().bitLength()
                - 1.0
                + (dividing ? 2 * second : b.denominator().bitLength() - 1);
        left -= OVERHEAD + (first + second) / 8 + first * second / 500 + below * (30 + below / 20);
        if (left < 0) {
            throw new UndecidedException("exact arithmetic reached its limit on work");
        }
    }

    private static int length(GaussianRational a) {
        return Math.max(a.denominator().bitLength(), Math.max(a.re().bitLength(), a.im().bitLength()));
    }
}
