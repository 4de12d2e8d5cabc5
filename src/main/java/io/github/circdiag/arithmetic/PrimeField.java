package io.github.circdiag.arithmetic;

import java.math.BigInteger;

/** The integers modulo a prime below 2³¹, as residues from 0 to p − 1. */
public record PrimeField(int prime) implements Field<Long> {
    public PrimeField {
        if (prime < 2 || !BigInteger.valueOf(prime).isProbablePrime(64)) {
            throw new IllegalArgumentException(prime + " is not prime");
        }
    }

    @Override
    public Long of(long value) {
        return Math.floorMod(value, (long) prime);
    }

    @Override
    public Long add(Long a, Long b) {
        return of(a + b);
    }

    @Override
    public Long negate(Long a) {
        return of(-a);
    }

    @Override
    public Long multiply(Long a, Long b) {
        return of(a * b);
    }

    @Override
    public Long divide(Long a, Long b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero modulo " + prime);
        }
        return multiply(a, power(b, prime - 2L));
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }
}
