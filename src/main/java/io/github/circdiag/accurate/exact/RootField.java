package io.github.circdiag.accurate.exact;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Polynomial;
import java.util.List;

/**
 * Computes with all the roots of a squarefree polynomial at once, as polynomials modulo it. That ring is a field only
 * if the modulus is irreducible, so a number that is zero at just some of the roots throws {@link Split}, and the
 * caller starts again with each factor.
 */
public final class RootField implements Field<Polynomial<GaussianRational>> {
    private final Polynomial<GaussianRational> modulus;
    private final ExtensionField<GaussianRational> ring;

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

    /** Takes a polynomial of degree 1 or more, with no repeated root. */
    public RootField(Polynomial<GaussianRational> modulus) {
        this.modulus = modulus;
        ring = new ExtensionField<>(modulus);
    }

    /** Returns c₀ + c₁·root. */
    public Polynomial<GaussianRational> linear(GaussianRational constant, GaussianRational slope) {
        return new Polynomial<>(modulus.field(), List.of(constant, slope)).remainder(modulus);
    }

    @Override
    public Polynomial<GaussianRational> of(long value) {
        return ring.of(value);
    }

    @Override
    public Polynomial<GaussianRational> add(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        return ring.add(a, b);
    }

    @Override
    public Polynomial<GaussianRational> negate(Polynomial<GaussianRational> a) {
        return ring.negate(a);
    }

    @Override
    public Polynomial<GaussianRational> multiply(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        return ring.multiply(a, b);
    }

    @Override
    public Polynomial<GaussianRational> divide(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero");
        }
        return ring.divide(a, b);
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
