package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.Valuation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** When a doubly stochastic circulant splits into doubly stochastic linear factors. */
public final class DoublyStochastic implements Claim {
    private static final Variant ANY_SIGN = Variant.twin("the real roots may be positive");
    private static final Variant ROWS_ONLY = Variant.twin("unit row sums alone make a linear factor circulant");
    private static final Variant SQUARE = Variant.twin("$(I + 2S + S^2)/4$ does not split either");
    private static final Variant UPWARD = Variant.twin("the factors are $(r_k I + S^T)/(1 + r_k)$");

    private static final Field<GaussianRational> FIELD = GaussianField.QI;

    @Override
    public Statement statement() {
        return Statement.of(
                        "doubly-stochastic",
                        "Doubly stochastic factors",
                        Source.PAPER,
                        "Example 3",
                        "Let $p(z) = \\sum f_k z^k$ with $f_k \\ge 0$ and $\\sum f_k = 1$. Then $p(S)$ is doubly stochastic."
                                + " If the roots $-r_k$ of $p$ are real and not positive, then $p(S)$ is the product of the"
                                + " doubly stochastic linear factors $(r_k I + S) / (1 + r_k)$.")
                .restingOn("scalar-factors")
                .withUnstatedHypothesis(
                        "The paper names no condition on the roots, but one is needed. A doubly stochastic"
                                + " $D_0 + D_1 S$ is $(1 - s) I + s S$, and for $n \\ge 3$ no two of these have the product"
                                + " $(I + S + S^2)/3$. More of them do not help: for $n \\ge 4$ a third with $0 < s < 1$ fills a fourth diagonal,"
                                + " and for $n = 3$ they are all invertible while that matrix is not.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "the factors for given roots: their signs, their line sums and their product",
                                2,
                                8,
                                24)
                        .drawn(DoublyStochastic::instances, DoublyStochastic::law)
                        .refuting(ANY_SIGN, UPWARD),
                Check.of(Kind.EXACT, "unit line sums leave $D_0 + D_1 S$ one free parameter", 2, 8, 24)
                        .once(DoublyStochastic::parameterLaw)
                        .refuting(ROWS_ONLY),
                Check.of(
                                Kind.EXACT,
                                "two such factors of $(I + S + S^2)/3$ would need a parameter that is not real",
                                3,
                                8,
                                24)
                        .once(DoublyStochastic::obstructionLaw)
                        .refuting(SQUARE));
    }

    /** The size, and the real roots of p. None is 1, since p(1) = 1. */
    public record Instance(int n, List<GaussianRational> roots) {}

    private static Stream<Instance> instances(int n, RandomGenerator random) {
        Supplier<List<GaussianRational>> roots = () -> Lists.tabulate(
                random.nextInt(1, n), k -> GaussianRational.of(-random.nextInt(5), 0, random.nextInt(1, 4)));
        return Stream.concat(
                        Stream.of(List.of(FIELD.of(2))), Stream.generate(roots).limit(6))
                .map(drawn -> new Instance(n, drawn));
    }

    public static Outcome law(Instance instance, Variant variant) {
        if (!variant.is(ANY_SIGN)
                && !instance.roots().stream().map(FIELD::negate).allMatch(DoublyStochastic::isNonnegative)) {
            return Outcome.VACUOUS;
        }
        int n = instance.n();
        Polynomial<GaussianRational> monic = Polynomial.withRoots(FIELD, instance.roots());
        Polynomial<GaussianRational> p = monic.scaled(FIELD.inverse(monic.at(FIELD.one())));
        Matrix<GaussianRational> whole = ShiftAlgebra.sum(
                Lists.map(p.coefficients(), f -> Matrix.identity(FIELD, n).scaled(f)));
        List<Matrix<GaussianRational>> factors = Lists.map(
                instance.roots(),
                root -> ShiftFactorization.linearFactor(FIELD, Collections.nCopies(n, root))
                        .scaled(FIELD.inverse(FIELD.subtract(FIELD.one(), root))));
        return Outcome.all(Stream.concat(factors.stream(), Stream.of(whole))
                        .map(matrix -> Outcome.require(isDoublyStochastic(matrix), "$M$ is not doubly stochastic.")
                                .given("M", matrix)))
                .and(() -> Outcome.equal(
                        "p(S)",
                        whole,
                        "\\text{product}",
                        factors.stream()
                                .map(factor -> variant.is(UPWARD) ? factor.transpose() : factor)
                                .reduce(Matrix.identity(FIELD, n), Matrix::times)))
                .given("\\text{roots}", FIELD, instance.roots());
    }

    private static boolean isDoublyStochastic(Matrix<GaussianRational> matrix) {
        List<GaussianRational> ones = Collections.nCopies(matrix.rows(), FIELD.one());
        return matrix.entries().stream().allMatch(DoublyStochastic::isNonnegative)
                && matrix.apply(ones).equals(ones)
                && matrix.transpose().apply(ones).equals(ones);
    }

    private static boolean isNonnegative(GaussianRational value) {
        return value.im().signum() == 0 && value.re().signum() >= 0;
    }

    /** The line sums are linear in the 2n entries, and (1 − s)I + sS is a line of solutions. */
    private static Outcome parameterLaw(int n, Variant variant) {
        List<GaussianRational> ones = Collections.nCopies(n, FIELD.one());
        int rank = ShiftAlgebra.derivativeRank(
                entries -> {
                    Matrix<GaussianRational> factor = PdSum.bidiagonal(
                                    FIELD, entries.subList(0, n), entries.subList(n, 2 * n))
                            .toMatrix();
                    return Matrix.ofRows(
                            FIELD,
                            List.of(
                                    factor.apply(ones),
                                    (variant.is(ROWS_ONLY) ? factor : factor.transpose()).apply(ones)));
                },
                Collections.nCopies(2 * n, FIELD.zero()));
        return Outcome.require(rank == 2 * n - 1, "The line sums leave " + (2 * n - rank) + " parameters.");
    }

    /** The corner of the product fixes t in terms of s, and then its diagonal is a quadratic condition on s. */
    public static Outcome obstructionLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        Expression s = field.symbol("s");
        Expression t = field.symbol("t");
        Matrix<Expression> difference = Stream.of(s, t)
                .map(weight -> Matrix.identity(field, n)
                        .scaled(field.subtract(field.one(), weight))
                        .plus(Matrix.shift(field, n, 1).scaled(weight)))
                .reduce(Matrix::times)
                .orElseThrow()
                .scaled(field.of(variant.is(SQUARE) ? 4 : 3))
                .minus(ShiftAlgebra.sum(Lists.map(
                        List.of(1, variant.is(SQUARE) ? 2 : 1, 1),
                        f -> Matrix.identity(field, n).scaled(field.of(f)))));
        List<Expression> line = field.coefficients(difference.get(2, 0), t);
        Expression left =
                field.substitute(difference.get(0, 0), Map.of(t, field.negate(field.divide(line.get(0), line.get(1)))));
        List<GaussianRational> c = Lists.map(field.coefficients(field.numerator(left), s), new Valuation<>(FIELD)::of);
        GaussianRational discriminant =
                FIELD.subtract(FIELD.power(c.get(1), 2), FIELD.product(List.of(FIELD.of(4), c.get(0), c.get(2))));
        return Outcome.require(
                !isNonnegative(discriminant), "The discriminant is " + discriminant + ", so that $s$ is real.");
    }
}
