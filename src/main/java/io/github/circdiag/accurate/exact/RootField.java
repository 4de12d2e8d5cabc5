package io.github.circdiag.accurate.exact;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Polynomial;
import java.util.List;

/**
 * Computes with all the roots of a squarefree polynomial at once, as polynomials modulo it. That ring is a field only
 * if the modulus is irreducible, so a number that is zero at just some of the roots throws {@link Split}, and the
 * caller starts again with each factor.
 *
 * @param modulus of degree 1 or more, with no repeated root
 */
public record RootField(Polynomial<GaussianRational> modulus) implements Field<Polynomial<GaussianRational>> {
    /** Holds a proper factor of the modulus. */
    public static final class Split extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Polynomial<GaussianRational> factor;

        Split(Polynomial<GaussianRational> factor) {
            super("the modulus has a proper factor");
            this.factor = factor;
        }

        public Polynomial<GaussianRational> factor() {
            return factor;
        }
    }

    /** Returns c₀ + c₁·root. */
    public Polynomial<GaussianRational> linear(GaussianRational constant, GaussianRational slope) {
        return new Polynomial<>(modulus.field(), List.of(constant, slope)).remainder(modulus);
    }

    @Override
    public Polynomial<GaussianRational> of(long value) {
        return new Polynomial<>(modulus.field(), List.of(QI.of(value)));
    }

    @Override
    public Polynomial<GaussianRational> add(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        return a.minus(negate(b));
    }

    @Override
    public Polynomial<GaussianRational> subtract(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        return a.minus(b);
    }

    @Override
    public Polynomial<GaussianRational> negate(Polynomial<GaussianRational> a) {
        return a.map(modulus.field(), modulus.field()::negate);
    }

    @Override
    public Polynomial<GaussianRational> multiply(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        return a.times(b).remainder(modulus);
    }

    /** Inverts b by the extended Euclidean algorithm. */
    @Override
    public Polynomial<GaussianRational> divide(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero");
        }
        Polynomial<GaussianRational> before = modulus;
        Polynomial<GaussianRational> rest = b;
        Polynomial<GaussianRational> earlier = zero();
        Polynomial<GaussianRational> multiple = one();
        while (rest.degree() > 0) {
            Polynomial<GaussianRational> next =
                    earlier.minus(before.quotient(rest).times(multiple));
            Polynomial<GaussianRational> remainder = before.remainder(rest);
            earlier = multiple;
            multiple = next;
            before = rest;
            rest = remainder;
        }
        return multiply(a, multiple.scaled(modulus.field().inverse(rest.coefficient(0))));
    }

    @Override
    public boolean isZero(Polynomial<GaussianRational> a) {
        if (a.degree() > 0) {
            Polynomial<GaussianRational> common = CommonDivisors.gcd(modulus, a);
            if (common.degree() > 0) {
                throw new Split(common);
            }
        }
        return a.isZero();
    }
}
