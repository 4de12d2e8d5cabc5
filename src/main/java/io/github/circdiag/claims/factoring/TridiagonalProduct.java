package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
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
import io.github.circdiag.structure.shift.PeriodicTridiagonal;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.RecursionDerivation;
import io.github.circdiag.symbolic.SymjaField;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Periodic tridiagonal matrices are, generically, products of two periodic bidiagonal ones. */
public final class TridiagonalProduct implements Claim {
    private static final Variant SAME_ROW = Variant.twin("$a_i = p_i q_i$");
    private static final Variant DIAGONAL = Variant.twin("the second factor is diagonal");
    private static final Variant OPEN = Variant.twin("the products are tridiagonal without the two corners");
    private static final Variant ANY_X = Variant.twin("$LU = T$ for every $x$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "tridiagonal-product",
                        "Factoring periodic tridiagonal matrices",
                        Source.PAPER,
                        "Definition 4.1, Example 2",
                        "Let $n \\ge 3$. The products of $\\mathcal{D} + \\mathcal{D}S$ and"
                                + " $\\mathcal{D} + \\mathcal{D}S^T$ are dense in the $3n$-dimensional space of the"
                                + " matrices $T = \\mathrm{diag}(p) S + \\mathrm{diag}(b) + \\mathrm{diag}(q) S^T$. If no $p_i$ is zero and"
                                + " the first factor has a unit diagonal, then the diagonal $x$ of the second must solve"
                                + " (4.2), $x_i + a_i / x_{i-1} = b_i$ with $a_i = p_i q_{i-1}$, and it determines both.")
                .restingOn("rank-criterion")
                .withUnstatedHypothesis(
                        "Example 2 does not restrict $n$. For $n \\le 2$ each factor already fills the space, which Definition 4.1 does not count as factoring.")
                .withCaveats("The closure is needed. For $n = 3$, $p = q = (1, 1, 1)$ and $b = (1, 1, 2)$ the system"
                        + " (4.2) has no solution, and $T$ is no such product.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the system derived from the factors, against (4.2) and their product",
                                3,
                                8,
                                32)
                        .once(TridiagonalProduct::derivedLaw)
                        .refuting(SAME_ROW, ANY_X)
                        .orUndecided(),
                Check.of(
                                Kind.SYMBOLIC,
                                "the product of two factors with indeterminate entries lies in the space",
                                3,
                                8,
                                32)
                        .once((n, variant) ->
                                patternLaw(SymjaField.get(), SymjaField.get().symbols("v", 4 * n), variant))
                        .refuting(OPEN),
                Check.of(Kind.EXACT, "the derivative of the product at $(I, I)$ has rank $3n$", 3, 10, 24)
                        .once(TridiagonalProduct::rankLaw)
                        .refuting(DIAGONAL));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(new Exhibit.Formula(
                "The system for $n = 3$.",
                RecursionDerivation.of(indeterminate(3)).recursion().latex()));
    }

    private static PeriodicTridiagonal<Expression> indeterminate(int n) {
        SymjaField field = SymjaField.get();
        return new PeriodicTridiagonal<>(field, field.symbols("p", n), field.symbols("b", n), field.symbols("q", n));
    }

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        PeriodicTridiagonal<Expression> t = indeterminate(n);
        RecursionDerivation derived = RecursionDerivation.of(t);
        List<Expression> a = Lists.tabulate(
                n, i -> field.multiply(t.below().get(i), Lists.cyclic(t.above(), variant.is(SAME_ROW) ? i : i - 1)));
        Matrix<Expression> printed =
                Matrix.diagonal(field, new Recursion<>(field, a, t.diagonal()).residual(derived.x()));
        List<Expression> entries = Stream.of(Collections.nCopies(n, field.one()), derived.l(), derived.x(), derived.u())
                .flatMap(List::stream)
                .toList();
        return Outcome.equal("\\text{derived}", Matrix.diagonal(field, derived.system()), "\\text{(4.2)}", printed)
                .and(() -> Outcome.equal(
                        "LU - T",
                        product(field, entries).minus(t.toMatrix()),
                        "\\text{(4.2)}",
                        printed.scaled(field.of(variant.is(ANY_X) ? 0 : 1))));
    }

    /** The 4n entries are the diagonals of the two factors, one after the other. */
    public static <T> Outcome patternLaw(Field<T> field, List<T> entries, Variant variant) {
        Matrix<T> product = product(field, entries);
        int n = product.rows();
        Matrix<T> outside = Matrix.of(field, n, n, (i, j) -> {
            int distance = Math.abs(i - j);
            return distance <= 1 || (distance == n - 1 && !variant.is(OPEN)) ? field.zero() : product.get(i, j);
        });
        return Outcome.require(outside.isZero(), "The product has an entry outside the pattern.")
                .given("\\text{product}", product);
    }

    public static Outcome rankLaw(int n, Variant variant) {
        Field<Long> field = Samples.RESIDUES;
        List<Long> identities = Lists.tabulate(4 * n, k -> k / n % 2 == 0 ? 1L : 0L);
        int free = variant.is(DIAGONAL) ? 3 * n : 4 * n;
        int rank = ShiftAlgebra.derivativeRank(
                point -> product(field, Lists.tabulate(4 * n, k -> k < free ? point.get(k) : identities.get(k))),
                identities);
        return Outcome.require(rank == 3 * n, "The rank is " + rank + ", not " + 3 * n + ".");
    }

    private static <T> Matrix<T> product(Field<T> field, List<T> entries) {
        int n = entries.size() / 4;
        List<Matrix<T>> d = Lists.map(FactoringInstances.pieces(entries, n), piece -> Matrix.diagonal(field, piece));
        return ShiftAlgebra.sum(d.subList(0, 2)).times(d.get(2).plus(d.get(3).times(Matrix.shift(field, n, -1))));
    }
}
