package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftFactorization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** A generic matrix is a product of n − 1 monic linear factors and a diagonal. */
public final class ShiftFactors implements Claim {
    private static final Variant AT_ZERO = Variant.twin("the rank is full at $(0, 0)$ too");
    private static final Variant ONE_MORE = Variant.twin("$n - 1$ linear factors leave that diagonal empty too");
    private static final Variant DIAGONAL_FIRST = Variant.twin("the same $D_n$ stands on the left");

    @Override
    public Statement statement() {
        return Statement.of(
                        "shift-factorization",
                        "Factoring into linear factors",
                        Source.PAPER,
                        "Theorem 4.3, (4.6)",
                        "For almost every $A \\in \\mathbb{C}^{n \\times n}$ there are diagonal matrices with"
                                + " $A = (S - D_1) \\cdots (S - D_{n-1}) D_n$. The reason is that for $2 \\le j \\le n$ the"
                                + " derivative of $(D, E) \\mapsto (S - D) E$, with $E$ of degree $j - 2$ in $S$, has rank"
                                + " $nj$ at $(0, I)$. Fewer linear factors do not suffice.")
                .restingOn("rank-criterion", "linear-factor", "factor-system")
                .withMisprints(
                        "The proof solves $f_j(D_j, E_{j+1}) = E_j$, where $f_{n-j+1}$ is meant.",
                        "It writes $f_i$ for $f_j$, and drops the tildes in the recursive definition of"
                                + " $\\widetilde{\\mathcal{B}}_j$.")
                .withCaveats("Special matrices may have no such factorization.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the rank of the derivative at $(0, I)$, for every $j$", 2, 8, 16)
                        .enumerated(
                                n -> IntStream.rangeClosed(2, n).mapToObj(j -> new Step(n, j)), ShiftFactors::rankLaw)
                        .refuting(AT_ZERO),
                Check.of(Kind.EXACT, "$n - 2$ linear factors leave the diagonal of $S^{n-1}$ empty", 2, 8, 24)
                        .sampled(
                                3,
                                (n, random) -> Samples.matrix(n, n, random, Samples::nonzero),
                                ShiftFactors::fewerLaw)
                        .refuting(ONE_MORE),
                Check.of(Kind.NUMERIC, "the factors of a random matrix, computed and multiplied back", 1, 7, 14)
                        .sampled(1, FactoringInstances::genericMatrix, ShiftFactors::law)
                        .refuting(DIAGONAL_FIRST)
                        .orUndecided());
    }

    /** The map fⱼ on n × n matrices. */
    public record Step(int n, int j) {}

    public static Outcome rankLaw(Step step, Variant variant) {
        Field<Long> field = Samples.RESIDUES;
        int n = step.n();
        List<Long> point = Lists.tabulate(n * step.j(), k -> k / n == 1 && !variant.is(AT_ZERO) ? 1L : 0L);
        int rank = ShiftAlgebra.derivativeRank(
                entries -> {
                    List<List<Long>> d = FactoringInstances.pieces(entries, n);
                    return ShiftFactorization.linearFactor(field, d.get(0))
                            .times(new Band<>(field, d.subList(1, d.size())).toMatrix());
                },
                point);
        return Outcome.require(rank == point.size(), "The rank is " + rank + ", not " + point.size() + ".");
    }

    /** The rows of the square matrix serve as the diagonals. */
    public static Outcome fewerLaw(Matrix<GaussianRational> rows, Variant variant) {
        int n = rows.rows();
        int count = variant.is(ONE_MORE) ? n - 1 : n - 2;
        Matrix<GaussianRational> product =
                new ShiftFactorization<>(rows.field(), Lists.tabulate(count, rows::row), rows.row(n - 1)).toMatrix();
        return Outcome.require(ShiftAlgebra.coefficients(product).get(n - 1).isZero(), "That diagonal is not empty.")
                .given("\\text{product}", product);
    }

    /** The matrix must be generic. */
    public static Outcome law(Matrix<GaussianRational> a, Variant variant) {
        return Precisions.errorFalls("the error of the product", field -> {
                    List<Matrix<Apcomplex>> factors =
                            new ArrayList<>(ShiftFactorization.of(field, Band.of(a.map(field, field::of)))
                                    .factors());
                    Collections.rotate(factors, variant.is(DIAGONAL_FIRST) ? 1 : 0);
                    return Numeric.log10Error(field, factors, a);
                })
                .given("A", a);
    }
}
