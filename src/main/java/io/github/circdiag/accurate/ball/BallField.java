package io.github.circdiag.accurate.ball;

import static io.github.circdiag.accurate.ball.Ball.EXACT;
import static io.github.circdiag.accurate.ball.Ball.logSum;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Complex ball arithmetic: the result of an operation holds the exact result for all numbers in its operands. Only an
 * exact zero counts as zero. Not for several threads.
 */
public final class BallField implements NumberField<Ball> {
    private static final Ball ZERO = Ball.of(BigInteger.ZERO, BigInteger.ZERO, 0, EXACT);

    /** How many bits of a centre are kept below its radius. */
    private static final int NOISE_BITS = 48;

    private final int bits;
    private final boolean withRadii;
    private final Map<Integer, Ball> powersOfTen = new HashMap<>();
    private final Map<Integer, Ball> primitiveRoots = new HashMap<>();

    public BallField(int bits) {
        this(bits, true);
    }

    private BallField(int bits, boolean withRadii) {
        this.bits = bits;
        this.withRadii = withRadii;
    }

    /** Returns ordinary floating point of this precision: its results are exact points that enclose nothing. */
    public BallField approximate() {
        return new BallField(bits, false);
    }

    public int bits() {
        return bits;
    }

    @Override
    public Ball of(long value) {
        return value == 0 ? ZERO : rounded(BigInteger.valueOf(value), BigInteger.ZERO, 0, EXACT);
    }

    @Override
    public Ball of(Complex value) {
        Ball im = of(value.im());
        Ball numerator =
                add(of(value.re()), new Ball(BigInteger.ZERO, im.re(), im.exponent(), im.logCentre(), im.logRadius()));
        return value.isDecimal() ? numerator : divide(numerator, of(new BigDecimal(value.denominator())));
    }

    public Ball of(GaussianRational value) {
        Ball numerator = rounded(value.re(), value.im(), 0, EXACT);
        return value.denominator().equals(BigInteger.ONE) || isZero(numerator)
                ? numerator
                : divide(numerator, rounded(value.denominator(), BigInteger.ZERO, 0, EXACT));
    }

    /** Returns the binary number re + i·im, whose parts must be finite. */
    public Ball of(double re, double im) {
        return add(binary(re, false), binary(im, true));
    }

    /** Returns entry k of a vector, with no detour through decimals if it is a double. */
    public Ball entry(ComplexVector vector, int k) {
        return vector.isDoublePrecision() ? of(vector.real(k), vector.imaginary(k)) : of(vector.get(k));
    }

    private Ball binary(double value, boolean imaginary) {
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(value) - 52;
        BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
        return rounded(imaginary ? BigInteger.ZERO : mantissa, imaginary ? mantissa : BigInteger.ZERO, exponent, EXACT);
    }

    private Ball of(BigDecimal value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        return multiply(
                rounded(value.unscaledValue(), BigInteger.ZERO, 0, EXACT),
                powersOfTen.computeIfAbsent(-value.scale(), k -> power(of(10), k)));
    }

    @Override
    public Ball get(long k, int n) {
        return power(primitiveRoots.computeIfAbsent(n, this::primitiveRoot), Math.floorMod(k, n));
    }

    private Ball primitiveRoot(int n) {
        ApfloatField wide = new ApfloatField((int) (bits / Ball.BITS_PER_DIGIT) + 20);
        Ball root = of(wide.toComplex(wide.rootOfUnity(1, n)));
        return root.withLogRadius(logSum(root.logRadius(), -bits));
    }

    @Override
    public Ball add(Ball a, Ball b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        int top = Math.max(a.exponent() + a.bitLength(), b.exponent() + b.bitLength());
        int lowest = Math.min(a.exponent(), b.exponent());
        int exponent = Math.max(lowest, top - 2 * bits);
        double radius = logSum(a.logRadius(), b.logRadius());
        return rounded(
                a.re().shiftLeft(a.exponent() - exponent).add(b.re().shiftLeft(b.exponent() - exponent)),
                a.im().shiftLeft(a.exponent() - exponent).add(b.im().shiftLeft(b.exponent() - exponent)),
                exponent,
                exponent > lowest ? logSum(radius, exponent + 2) : radius);
    }

    @Override
    public Ball negate(Ball a) {
        return new Ball(a.re().negate(), a.im().negate(), a.exponent(), a.logCentre(), a.logRadius());
    }

    @Override
    public Ball conjugate(Ball a) {
        return new Ball(a.re(), a.im().negate(), a.exponent(), a.logCentre(), a.logRadius());
    }

    @Override
    public Ball multiply(Ball a, Ball b) {
        return rounded(
                a.re().multiply(b.re()).subtract(a.im().multiply(b.im())),
                a.re().multiply(b.im()).add(a.im().multiply(b.re())),
                Math.addExact(a.exponent(), b.exponent()),
                logSum(a.logUpper() + b.logRadius(), b.logCentre() + a.logRadius()));
    }

    /** Throws {@link ArithmeticException} also if b is too wide to keep clear of zero. */
    @Override
    public Ball divide(Ball a, Ball b) {
        if (!b.hasBits(1)) {
            throw new ArithmeticException("division by a ball near zero");
        }
        // |1/(b + d) − 1/b| ≤ r / (|b|·(|b| − r)) ≤ (r/|b|²)·(1 + 2r/|b|) for |d| ≤ r ≤ |b|/2.
        double relative = b.logRadius() - b.logCentre();
        double radius = relative - b.logCentre() + logSum(0, relative + 1);
        BigInteger norm = b.re().multiply(b.re()).add(b.im().multiply(b.im()));
        int shift = bits + b.bitLength();
        int exponent = -shift - b.exponent();
        return multiply(
                a,
                Ball.of(
                        b.re().shiftLeft(shift).divide(norm),
                        b.im().negate().shiftLeft(shift).divide(norm),
                        exponent,
                        logSum(radius, exponent + 0.5)));
    }

    @Override
    public boolean isZero(Ball a) {
        return a.logCentre() == EXACT && a.logRadius() == EXACT;
    }

    @Override
    public double log10Abs(Ball a) {
        return a.logCentre() / Ball.BITS_PER_DIGIT;
    }

    /** Drops the bits beyond the precision, and those that the radius makes meaningless. */
    private Ball rounded(BigInteger re, BigInteger im, int exponent, double logRadius) {
        int dropped =
                (int) Math.max(Math.max(re.bitLength(), im.bitLength()) - bits, logRadius - exponent - NOISE_BITS);
        if (dropped <= 0) {
            return Ball.of(re, im, exponent, withRadii ? logRadius : EXACT);
        }
        int coarser = Math.addExact(exponent, dropped);
        double radius = withRadii ? logSum(logRadius, coarser + 0.5) : EXACT;
        return Ball.of(re.shiftRight(dropped), im.shiftRight(dropped), coarser, radius);
    }
}
