package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The closed form of the inverse of I + DS. */
public final class BidiagonalInverse implements Claim {
    private static final Variant UNSIGNED = Variant.twin("no alternating sign in $D_{j+1}$");
    private static final Variant UNTRANSPOSED = Variant.twin("conjugation by $S$ in place of $S^T$");
    private static final Variant MISPRINTED = Variant.twin("$D_j^S$ in the recursion");
    private static final Variant SIGN = Variant.twin("$\\delta = 1 + (-1)^n d_1 \\cdots d_n$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "bidiagonal-inverse",
                        "The inverse of I + DS",
                        Source.PAPER,
                        "Theorem 2.9, (2.7), (2.9)",
                        "Let $D = \\mathrm{diag}(d_1, \\dots, d_n)$ and $\\delta = 1 + (-1)^{n-1} d_1 \\cdots d_n$. Then"
                                + " $I + DS$ is invertible if and only if $\\delta \\ne 0$. Its inverse is"
                                + " $\\sum_{j=0}^{n-1} D_j S^j$ with $D_0 = I/\\delta$ and"
                                + " $D_{j+1} = (-1)^{j+1} D_0 \\prod_{k=0}^{j} S^k D S^{-k}$, and these satisfy the"
                                + " recursion $D_{j+1} + D S D_j S^T = 0$.")
                .restingOn("commutation", "shift-expansion")
                .withMisprints("(2.9) has $D_j^{S^1}$ for $D_j^{S^T}$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the inverse derived from $(I + DS)G = I$, against (2.7) and (2.9)", 1, 8, 24)
                        .once(BidiagonalInverse::derivedLaw)
                        .refuting(UNSIGNED, UNTRANSPOSED, MISPRINTED)
                        .orUndecided(),
                Check.of(Kind.EXACT, "(2.7) against Gaussian elimination, singular cases included", 1, 8, 32)
                        .drawn(BidiagonalInverse::diagonals, BidiagonalInverse::law)
                        .refuting(UNSIGNED, UNTRANSPOSED, SIGN));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(new Exhibit.Formula(
                "The entries of the inverse for $n = 3$.",
                InverseDerivation.bidiagonal(3).diagonals().latex()));
    }

    private static Stream<List<GaussianRational>> diagonals(int n, RandomGenerator random) {
        return Stream.concat(
                Stream.of(Collections.nCopies(n, GaussianField.QI.of(-1)), FactoringInstances.genericVector(n, random)),
                Stream.generate(() -> Samples.vector(n, random, Samples::small)).limit(8));
    }

    public static Outcome law(List<GaussianRational> d, Variant variant) {
        Field<GaussianRational> field = GaussianField.QI;
        return ShiftAlgebra.inverts(
                ShiftAlgebra.unitBidiagonal(field, d), numerator(field, d, variant), denominator(field, d, variant));
    }

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        InverseDerivation derived = InverseDerivation.bidiagonal(n);
        Matrix<Expression> d = Matrix.diagonal(field, derived.d());
        List<Matrix<Expression>> parts = ShiftAlgebra.coefficients(derived.inverse());
        Matrix<Expression> printed =
                numerator(field, derived.d(), variant).scaled(field.inverse(denominator(field, derived.d(), variant)));
        return Outcome.equal("G", derived.inverse(), "\\text{(2.7)}", printed)
                .and(() -> Outcome.all(IntStream.range(0, n - 1)
                        .mapToObj(j -> Outcome.require(
                                parts.get(j + 1)
                                        .plus(d.times(
                                                ShiftAlgebra.conjugated(parts.get(j), variant.is(MISPRINTED) ? 1 : -1)))
                                        .isZero(),
                                "The recursion (2.9) fails at $j = " + j + "$."))));
    }

    private static <T> Matrix<T> numerator(Field<T> field, List<T> d, Variant variant) {
        T sign = field.of(variant.is(UNSIGNED) ? 1 : -1);
        List<Matrix<T>> parts = new ArrayList<>(List.of(Matrix.identity(field, d.size())));
        for (int k = 0; k < d.size() - 1; k++) {
            Matrix<T> factor = ShiftAlgebra.conjugated(Matrix.diagonal(field, d), variant.is(UNTRANSPOSED) ? k : -k);
            parts.add(parts.get(k).times(factor).scaled(sign));
        }
        return ShiftAlgebra.sum(parts);
    }

    private static <T> T denominator(Field<T> field, List<T> d, Variant variant) {
        return field.add(
                field.one(),
                field.multiply(field.power(field.of(-1), d.size() - (variant.is(SIGN) ? 0L : 1L)), field.product(d)));
    }
}
