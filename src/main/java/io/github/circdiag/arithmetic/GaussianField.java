package io.github.circdiag.arithmetic;

import java.math.BigInteger;

/** The field ℚ(i), with no rounding. */
public final class GaussianField implements Field<GaussianRational> {
    public static final GaussianField QI = new GaussianField();

    private GaussianField() {}

    @Override
    public GaussianRational of(long value) {
        return GaussianRational.of(value, 0);
    }

    @Override
    public GaussianRational add(GaussianRational a, GaussianRational b) {
        return new GaussianRational(
                a.re().multiply(b.denominator()).add(b.re().multiply(a.denominator())),
                a.im().multiply(b.denominator()).add(b.im().multiply(a.denominator())),
                a.denominator().multiply(b.denominator()));
    }

    @Override
    public GaussianRational negate(GaussianRational a) {
        return new GaussianRational(a.re().negate(), a.im().negate(), a.denominator());
    }

    @Override
    public GaussianRational multiply(GaussianRational a, GaussianRational b) {
        return new GaussianRational(
                a.re().multiply(b.re()).subtract(a.im().multiply(b.im())),
                a.re().multiply(b.im()).add(a.im().multiply(b.re())),
                a.denominator().multiply(b.denominator()));
    }

    @Override
    public GaussianRational divide(GaussianRational a, GaussianRational b) {
        return multiply(
                a,
                new GaussianRational(
                        b.re().multiply(b.denominator()), b.im().negate().multiply(b.denominator()), norm(b)));
    }

    @Override
    public GaussianRational conjugate(GaussianRational a) {
        return new GaussianRational(a.re(), a.im().negate(), a.denominator());
    }

    @Override
    public boolean isZero(GaussianRational a) {
        return a.re().signum() == 0 && a.im().signum() == 0;
    }

    @Override
    public boolean equal(GaussianRational a, GaussianRational b) {
        return a.equals(b);
    }

    @Override
    public double log10Abs(GaussianRational a) {
        return Log10.of(norm(a)) / 2 - Log10.of(a.denominator());
    }

    private static BigInteger norm(GaussianRational a) {
        return a.re().pow(2).add(a.im().pow(2));
    }
}
