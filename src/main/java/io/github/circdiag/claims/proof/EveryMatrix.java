package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Every matrix, singular or not, is a product of n + 13 factors. */
public final class EveryMatrix implements Claim {
    private static final Variant UNMIXED = Variant.twin("$C = C' = I$");
    private static final Variant SLOT_MISSING = Variant.twin("$G_2$ left out");
    private static final Variant FOURTH_ORDER = Variant.twin("$G_q = I + O(t^4)$");
    private static final Variant UNSHIFTED = Variant.twin("$b_{ij}$ in place of $b_{ij} - 1$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "every-matrix",
                        "Every matrix takes n+13 factors",
                        Source.PROOFS,
                        "Every matrix",
                        "For $n \\ge 1$, every complex $n \\times n$ matrix, singular or not, is a product"
                                + " $B_1 \\cdots B_{n+13}$, with $B_i$ circulant for odd $i$ and diagonal for even $i$.")
                .withCaveats(
                        "This says that the factors exist. It is no algorithm.",
                        "The argument is in proofs/every-matrix.md. The checks at single sizes cover two of its steps,"
                                + " and not the conclusion.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "the leading minors of $C A C'$ up to the rank of $A$, which must not vanish, for random"
                                        + " circulants and sparse $A$ modulo a prime",
                                1,
                                8,
                                16)
                        .sampled(6, EveryMatrix::sparse, EveryMatrix::needsNoPivots)
                        .refuting(UNMIXED)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "with $t$ an indeterminate and random $b_{ij}$: $G_q = I + O(t^3)$, and the entries of"
                                        + " the $G_q - I$ that reach the product add up to $t^3 (b_{ij} - 1) + O(t^5)$",
                                1,
                                5,
                                7)
                        .sampled(
                                1,
                                (n, random) -> random.ints((n + 1L) * (n + 1), 2, 10)
                                        .boxed()
                                        .toList(),
                                EveryMatrix::design)
                        .refuting(SLOT_MISSING, FOURTH_ORDER, UNSHIFTED));
    }

    private static Matrix<Long> sparse(int n, RandomGenerator random) {
        return Matrix.of(Samples.RESIDUES, n, n, (i, j) -> random.nextInt(n + 1) == 0 ? 1L : 0L);
    }

    /** Takes a matrix modulo a large prime. */
    public static Outcome needsNoPivots(Matrix<Long> a, Variant variant) {
        int rank = Elimination.rank(a);
        RandomGenerator random = new SplittableRandom(a.entries().hashCode());
        List<Matrix<Long>> circulants = Lists.tabulate(
                2, k -> Matrix.circulant(Samples.RESIDUES, Samples.units(Samples.RESIDUES, a.rows(), random)));
        Matrix<Long> mixed =
                variant.is(UNMIXED) ? a : circulants.get(0).times(a).times(circulants.get(1));
        return Outcome.all(IntStream.rangeClosed(1, rank)
                        .mapToObj(k -> Proof.rankIs(
                                "A leading block", Elimination.rank(Matrix.of(a.field(), k, k, mixed::get)), k)))
                .given("A", a);
    }

    /** Takes the (n + 1)² nonzero numbers b_ij, row by row. */
    public static Outcome design(List<Integer> numbers, Variant variant) {
        SymjaField f = SymjaField.get();
        int n = (int) Math.round(Math.sqrt(numbers.size())) - 1;
        Expression t = f.symbol("t");
        Matrix<Expression> b = Matrix.of(f, n + 1, n + 1, (i, j) -> f.of(numbers.get(i * (n + 1) + j)));
        SlotDesign<Expression> design = new SlotDesign<>(b, t);
        List<Matrix<Expression>> steps =
                Lists.tabulate(n + 1, q -> design.stage(q).minus(Matrix.identity(f, n)));
        Matrix<Expression> rest = Matrix.of(
                f,
                n,
                n,
                (i, j) -> f.subtract(
                        f.sum(IntStream.rangeClosed(0, n)
                                .filter(q -> SlotDesign.sees(q, i, j) && !(q == 2 && variant.is(SLOT_MISSING)))
                                .mapToObj(q -> steps.get(q).get(i, j))
                                .toList()),
                        f.multiply(f.power(t, 3), f.subtract(b.get(i, j), f.of(variant.is(UNSHIFTED) ? 0 : 1)))));
        return Outcome.all(steps.stream().map(step -> vanishes("G_q - I", step, t, variant.is(FOURTH_ORDER) ? 4 : 3)))
                .and(() -> vanishes("R", rest, t, 5))
                .given("b", b);
    }

    private static Outcome vanishes(String name, Matrix<Expression> a, Expression t, int order) {
        SymjaField f = SymjaField.get();
        boolean divisible = a.entries().stream()
                .allMatch(entry -> f.degree(f.denominator(f.divide(entry, f.power(t, order))), t) == 0);
        return Outcome.require(divisible, "$" + name + "$ is not $O(t^" + order + ")$.")
                .given(name, a);
    }
}
