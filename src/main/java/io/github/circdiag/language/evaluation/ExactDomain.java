package io.github.circdiag.language.evaluation;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The field ℚ(i, ω), in which every counterexample is confirmed. An element is a polynomial in ω over ℚ(i). */
public final class ExactDomain extends ValueDomain<Polynomial<GaussianRational>> {
    private final int n;
    private final ExtensionField<GaussianRational> field;

    public ExactDomain(int n, Effort effort) {
        super(n, effort);
        this.n = n;
        Polynomial<GaussianRational> minimal = ExtensionField.cyclotomic(QI, n);
        if (n % 4 == 0) {
            // Over ℚ(i), Φₙ has two factors. That of ω is the one that divides x^(n/4) + i.
            minimal = minimal.gcd(new Polynomial<>(
                    QI, Lists.tabulate(n / 4 + 1, k -> GaussianRational.of(k == n / 4 ? 1 : 0, k == 0 ? 1 : 0))));
        }
        field = new ExtensionField<>(new Polynomial<>(new MeteredGaussians(effort), minimal.coefficients()));
    }

    @Override
    public ExtensionField<GaussianRational> field() {
        return field;
    }

    @Override
    Polynomial<GaussianRational> rational(GaussianRational value) {
        return field.embed(value);
    }

    @Override
    public Polynomial<GaussianRational> imaginaryUnit() {
        return field.embed(GaussianRational.of(0, 1));
    }

    @Override
    Polynomial<GaussianRational> omega() {
        return field.root();
    }

    public Polynomial<GaussianRational> conjugate(Polynomial<GaussianRational> a) {
        if (a.degree() <= 0) {
            return a.coefficient(0).im().signum() == 0 ? a : field.embed(QI.conjugate(a.coefficient(0)));
        }
        return field.sum(Lists.tabulate(
                a.degree() + 1, k -> field.multiply(field.embed(QI.conjugate(a.coefficient(k))), omega(-k))));
    }

    public Matrix<Polynomial<GaussianRational>> conjugate(Matrix<Polynomial<GaussianRational>> a) {
        return a.map(field, this::conjugate);
    }

    /** The number is known not to be zero, so at some precision it stands clear of the rounding error. */
    @Override
    OptionalInt sign(Polynomial<GaussianRational> real) {
        if (real.degree() == 0) {
            return OptionalInt.of(real.coefficient(0).re().signum());
        }
        OptionalInt sign = OptionalInt.empty();
        for (int digits = 50; sign.isEmpty(); digits *= 2) {
            effort().spend(200L * digits * real.degree());
            sign = sign(real, new ApfloatField(digits));
        }
        return sign;
    }

    private <T> OptionalInt sign(Polynomial<GaussianRational> real, ComplexField<T> floats) {
        T value = floats.sum(Lists.tabulate(
                real.degree() + 1, k -> floats.multiply(floats.of(real.coefficient(k)), floats.rootOfUnity(-k, n))));
        double largest =
                real.coefficients().stream().mapToDouble(QI::log10Abs).max().orElseThrow();
        return floats.log10Abs(value) > largest - floats.digits() / 2.0
                ? OptionalInt.of(floats.toComplex(value).re().signum())
                : OptionalInt.empty();
    }

    /** Writes a number as the language reads it, such as {@code 1/2+2*i} or {@code 1-omega^2}. */
    public static String text(Polynomial<GaussianRational> a) {
        List<String> terms = new ArrayList<>();
        for (int k = 0; k <= a.degree(); k++) {
            GaussianRational c = a.coefficient(k);
            String power = k == 0 ? "" : k == 1 ? "omega" : "omega^" + k;
            addTerm(terms, c.re(), c.denominator(), power);
            addTerm(terms, c.im(), c.denominator(), k == 0 ? "i" : "i*" + power);
        }
        return terms.isEmpty() ? "0" : String.join("+", terms).replace("+-", "-");
    }

    private static void addTerm(List<String> terms, BigInteger numerator, BigInteger denominator, String unit) {
        if (numerator.signum() != 0) {
            String size = new GaussianRational(numerator.abs(), BigInteger.ZERO, denominator).toString();
            terms.add((numerator.signum() < 0 ? "-" : "")
                    + (unit.isEmpty() ? size : size.equals("1") ? unit : size + "*" + unit));
        }
    }
}
