package io.github.circdiag.accurate.ball;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The integers modulo a prime of about 120 bits, with images of i and of roots of unity. A number whose residue is not
 * zero is not zero. The converse fails only if the prime happens to divide the number; to leave that to chance, the
 * prime is drawn with a hash of the data as the seed. Not for several threads.
 */
public final class ResidueField implements NumberField<BigInteger> {
    private static final int BITS = 120;

    private final BigInteger prime;
    private final BigInteger order;
    private final BigInteger generator;
    private final BigInteger imaginaryUnit;
    private final Map<Integer, BigInteger> powersOfTen = new HashMap<>();

    /** Draws a field with the roots of unity that a Fourier transform of this length needs. */
    public ResidueField(int length, long seed) {
        Random random = new Random(seed);
        order = BigInteger.valueOf(4L * length * Integer.highestOneBit(length));
        prime = Stream.generate(() -> new BigInteger(BITS, random).setBit(BITS - 1))
                .map(k -> k.subtract(k.mod(order)).add(BigInteger.ONE))
                .filter(candidate -> candidate.isProbablePrime(100))
                .findFirst()
                .orElseThrow();
        int[] divisors = IntStream.rangeClosed(2, 2 * length)
                .filter(d -> 2 * length % d == 0)
                .toArray();
        generator = Stream.iterate(BigInteger.TWO, base -> base.add(BigInteger.ONE))
                .map(base -> base.modPow(prime.divide(order), prime))
                .filter(g ->
                        Arrays.stream(divisors).noneMatch(d -> root(g, 1, d).equals(BigInteger.ONE)))
                .findFirst()
                .orElseThrow();
        imaginaryUnit = root(generator, 1, 4);
    }

    @Override
    public BigInteger get(long k, int n) {
        return root(generator, k, n);
    }

    private BigInteger root(BigInteger primitive, long k, int n) {
        return primitive.modPow(
                order.divide(BigInteger.valueOf(n)).multiply(BigInteger.valueOf(Math.floorMod(k, n))), prime);
    }

    @Override
    public BigInteger of(long value) {
        return BigInteger.valueOf(value).mod(prime);
    }

    @Override
    public BigInteger of(Complex value) {
        BigInteger numerator = add(of(value.re()), multiply(imaginaryUnit, of(value.im())));
        return value.isDecimal() ? numerator : divide(numerator, value.denominator());
    }

    private BigInteger of(BigDecimal value) {
        return multiply(
                value.unscaledValue(),
                powersOfTen.computeIfAbsent(-value.scale(), k -> BigInteger.TEN.modPow(BigInteger.valueOf(k), prime)));
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        BigInteger sum = a.add(b);
        return sum.compareTo(prime) < 0 ? sum : sum.subtract(prime);
    }

    @Override
    public BigInteger negate(BigInteger a) {
        return isZero(a) ? a : prime.subtract(a);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return a.multiply(b).mod(prime);
    }

    @Override
    public BigInteger divide(BigInteger a, BigInteger b) {
        return multiply(a, b.modInverse(prime));
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }
}
