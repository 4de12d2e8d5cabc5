package io.github.circdiag.language.evaluation;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;

/** Double precision. It only steers a search: no verdict rests on it. */
public final class RoughDomain extends ValueDomain<DoubleComplex> {
    private final int n;

    public RoughDomain(int n, Effort effort) {
        super(n, effort);
        this.n = n;
    }

    @Override
    public Field<DoubleComplex> field() {
        return DOUBLE;
    }

    /** Returns an element of ℚ(i, ω), rounded. */
    public DoubleComplex image(Polynomial<GaussianRational> exact) {
        return DOUBLE.sum(
                Lists.tabulate(exact.degree() + 1, k -> DOUBLE.multiply(rational(exact.coefficient(k)), omega(k))));
    }

    @Override
    DoubleComplex rational(GaussianRational value) {
        double below = value.denominator().doubleValue();
        return new DoubleComplex(value.re().doubleValue() / below, value.im().doubleValue() / below);
    }

    @Override
    DoubleComplex imaginaryUnit() {
        return new DoubleComplex(0, 1);
    }

    @Override
    DoubleComplex omega() {
        return new DoubleComplex(StrictMath.cos(2 * Math.PI / n), -StrictMath.sin(2 * Math.PI / n));
    }
}
