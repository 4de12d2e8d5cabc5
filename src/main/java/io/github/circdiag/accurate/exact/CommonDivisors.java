package io.github.circdiag.accurate.exact;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.arithmetic.PrimeField;
import java.util.ArrayList;
import java.util.List;

/** Greatest common divisors of polynomials over ℚ(i), found modulo primes and confirmed by exact division. */
public final class CommonDivisors {
    private CommonDivisors() {}

    /**
     * Returns a greatest common divisor, in the field of a, which must not be zero.
     *
     * <p>Modulo a prime that spares the leading coefficient of a, the divisor's degree can only rise. So a common
     * divisor of that degree is a greatest one.
     */
    public static Polynomial<GaussianRational> gcd(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        if (b.isZero()) {
            return a;
        }
        List<GaussianRational> first = GaussianIntegers.cleared(a.coefficients());
        List<GaussianRational> second = GaussianIntegers.cleared(b.coefficients());
        GaussianRational leading = first.get(a.degree());
        int length = Integer.MAX_VALUE;
        RemainderLift lift = new RemainderLift(0);
        for (SplitPrime prime = SplitPrime.first(); ; prime = prime.next()) {
            if (prime.of(leading) == 0 || prime.conjugate().of(leading) == 0) {
                continue;
            }
            long[] image = image(prime, first, second);
            if (image.length == 1) {
                return new Polynomial<>(a.field(), List.of(QI.one()));
            }
            long[] conjugate = image(prime.conjugate(), first, second);
            if (image.length != conjugate.length || image.length > length) {
                continue;
            }
            if (image.length < length) {
                length = image.length;
                lift = new RemainderLift(length);
            }
            if (!lift.add(prime, image, conjugate)) {
                Polynomial<GaussianRational> divisor = reduced(new Polynomial<>(a.field(), lift.values()));
                if (a.remainder(divisor).isZero()
                        && new Polynomial<>(a.field(), second)
                                .remainder(divisor)
                                .isZero()) {
                    return divisor;
                }
            }
        }
    }

    /** Returns the divisor modulo a prime, with the leading coefficient of a. That multiple has integer coefficients. */
    private static long[] image(SplitPrime prime, List<GaussianRational> a, List<GaussianRational> b) {
        PrimeField field = new PrimeField(prime.p());
        Polynomial<Long> first = new Polynomial<>(field, Lists.map(a, prime::of));
        Polynomial<Long> divisor = first.gcd(new Polynomial<>(field, Lists.map(b, prime::of)));
        Long scale = field.divide(first.coefficient(first.degree()), divisor.coefficient(divisor.degree()));
        return divisor.scaled(scale).coefficients().stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    /** Returns the multiple with a real leading coefficient and the smallest integer parts. */
    private static Polynomial<GaussianRational> reduced(Polynomial<GaussianRational> a) {
        return new Polynomial<>(
                a.field(),
                GaussianIntegers.primitive(
                        a.scaled(QI.conjugate(a.coefficient(a.degree()))).coefficients()));
    }

    /** Returns a multiple of a/divisor. */
    public static Polynomial<GaussianRational> cofactor(
            Polynomial<GaussianRational> a, Polynomial<GaussianRational> divisor) {
        return divisor.degree() == 0 ? a : reduced(a.quotient(divisor));
    }

    /** Returns at index m − 1 the polynomial whose roots, all simple, are those of multiplicity m in a nonzero one. */
    public static List<Polynomial<GaussianRational>> byMultiplicity(Polynomial<GaussianRational> a) {
        List<Polynomial<GaussianRational>> factors = new ArrayList<>();
        Polynomial<GaussianRational> repeated = gcd(a, a.derivative());
        Polynomial<GaussianRational> distinct = cofactor(a, repeated);
        while (distinct.degree() > 0) {
            Polynomial<GaussianRational> again = gcd(distinct, repeated);
            factors.add(cofactor(distinct, again));
            repeated = cofactor(repeated, again);
            distinct = again;
        }
        return factors;
    }
}
