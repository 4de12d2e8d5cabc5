package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.InverseDerivation;
import io.github.circdiag.symbolic.SymjaField;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The closed form of the inverse of I + αS. */
public final class CirculantInverse implements Claim {
    private static final Variant COLUMN = Variant.twin("(4.9) is the first column, not the first row");
    private static final Variant SIGN = Variant.twin("the denominator is $1 + (-1)^n \\alpha^n$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "circulant-inverse",
                        "The inverse of I + alpha S",
                        Source.PAPER,
                        "(4.9)",
                        "Let $\\sigma = 1 + (-1)^{n-1} \\alpha^n$. Then $I + \\alpha S$ is invertible if and only if"
                                + " $\\sigma \\ne 0$, and its inverse is the circulant with first row"
                                + " $(1, (-\\alpha)^{n-1}, (-\\alpha)^{n-2}, \\dots, \\alpha^2, -\\alpha) / \\sigma$.")
                .restingOn("bidiagonal-inverse");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the inverse derived from $(I + \\alpha S)G = I$, against (4.9)", 1, 10, 32)
                        .once(CirculantInverse::derivedLaw)
                        .refuting(COLUMN, SIGN)
                        .orUndecided(),
                Check.of(Kind.EXACT, "(4.9) against Gaussian elimination, singular cases included", 1, 8, 32)
                        .drawn(CirculantInverse::instances, CirculantInverse::law)
                        .refuting(COLUMN, SIGN));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(new Exhibit.Formula(
                "The first row of the inverse for $n = 4$.",
                InverseDerivation.circulant(4).firstRow().latex()));
    }

    /** The size, and the value of α. */
    public record Instance(int n, GaussianRational alpha) {}

    private static Stream<Instance> instances(int n, RandomGenerator random) {
        return Stream.concat(
                        Stream.of(0, 1, -1).map(value -> GaussianRational.of(value, 0)),
                        Stream.of(GaussianRational.of(0, 1), Samples.small(random), Samples.generic(random)))
                .map(alpha -> new Instance(n, alpha));
    }

    public static Outcome law(Instance instance, Variant variant) {
        Field<GaussianRational> field = GaussianField.QI;
        return ShiftAlgebra.inverts(
                ShiftAlgebra.unitBidiagonal(field, Collections.nCopies(instance.n(), instance.alpha())),
                numerator(field, instance.n(), instance.alpha(), variant),
                denominator(field, instance.n(), instance.alpha(), variant));
    }

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        InverseDerivation derived = InverseDerivation.circulant(n);
        Expression alpha = derived.d().get(0);
        return Outcome.equal(
                "G",
                derived.inverse(),
                "\\text{(4.9)}",
                numerator(field, n, alpha, variant).scaled(field.inverse(denominator(field, n, alpha, variant))));
    }

    private static <T> Matrix<T> numerator(Field<T> field, int n, T alpha, Variant variant) {
        Matrix<T> byColumn =
                Matrix.circulant(field, Lists.tabulate(n, k -> field.power(field.negate(alpha), (n - k) % n)));
        return variant.is(COLUMN) ? byColumn : byColumn.transpose();
    }

    private static <T> T denominator(Field<T> field, int n, T alpha, Variant variant) {
        T sign = field.power(field.of(-1), variant.is(SIGN) ? n : n - 1);
        return field.add(field.one(), field.multiply(sign, field.power(alpha, n)));
    }
}
