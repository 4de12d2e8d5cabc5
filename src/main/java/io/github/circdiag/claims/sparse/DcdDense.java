package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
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
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The products D(I + αS)D are dense in 𝒟 + 𝒟S, but are not all of it. */
public final class DcdDense implements Claim {
    private static final Variant FIXED_ALPHA = Variant.twin("the same rank with $\\alpha$ held fixed");
    private static final Variant NO_ZERO = Variant.twin("a matrix with no zero in $a$ or $b$ is outside too");
    private static final Variant UPPER = Variant.twin("the derivatives lie in $\\mathcal{D} + \\mathcal{D}S^T$");
    private static final Variant LOWER_POWER = Variant.twin("$b_1$ tends to zero like $\\alpha^{n-1}$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "dcd-dense",
                        "Most of D + DS is diagonal times circulant times diagonal",
                        Source.PAPER,
                        "Corollary 2.11",
                        "The matrices $X(I + \\alpha S)Y$, with $X$ and $Y$ diagonal and $\\alpha \\in \\mathbb{C}$, contain an open dense"
                                + " subset of $\\mathcal{D} + \\mathcal{D}S$. For $n \\ge 2$ that space has dimension $2n$, and the derivative"
                                + " has rank $2n$ wherever $X$, $Y$ and $\\alpha$ are invertible. They are not all of it: if $a$ has no zero"
                                + " and $b \\ne 0$ has one, then $\\mathrm{diag}(a) + \\mathrm{diag}(b)S$ is not $XCY$ for any circulant $C$.")
                .restingOn("alpha-condition", "rank-criterion")
                .withCaveats(
                        "The paper states only the density. For the rest: if $XCY$ has no zero on its diagonal, then $X$ and $Y$ are"
                                + " invertible, so its pattern is that of $C$, which conjugation by $S$ preserves.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the rank of the derivative at random points", 2, 8, 20)
                        .sampled(
                                2,
                                (n, random) -> new ShiftScaling<>(
                                        Samples.vector(n, random, Samples::nonzero),
                                        Samples.nonzero(random),
                                        Samples.vector(n, random, Samples::nonzero)),
                                DcdDense::rankLaw)
                        .refuting(UPPER, FIXED_ALPHA),
                Check.of(
                                Kind.EXACT,
                                "a matrix with $b_1 = 0$ has no circulant pattern, yet is the limit of matrices that are factored exactly",
                                2,
                                8,
                                20)
                        .sampled(
                                2,
                                (n, random) -> Lists.tabulate(2, k -> Samples.vector(n, random, Samples::nonzero)),
                                (rows, variant) -> boundaryLaw(rows.get(0), rows.get(1), variant))
                        .refuting(NO_ZERO, LOWER_POWER)
                        .orUndecided());
    }

    /** The map is affine in each variable, so a step of 1 gives each partial derivative exactly. */
    public static Outcome rankLaw(ShiftScaling<GaussianRational> point, Variant variant) {
        int n = point.left().size();
        List<ShiftScaling<GaussianRational>> steps = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            steps.add(new ShiftScaling<>(stepped(point.left(), i), point.alpha(), point.right()));
            steps.add(new ShiftScaling<>(point.left(), point.alpha(), stepped(point.right(), i)));
        }
        if (!variant.is(FIXED_ALPHA)) {
            steps.add(new ShiftScaling<>(point.left(), QI.add(point.alpha(), QI.one()), point.right()));
        }
        Matrix<GaussianRational> value = point.toMatrix(QI);
        List<Matrix<GaussianRational>> derivatives =
                Lists.map(steps, step -> step.toMatrix(QI).minus(value));
        Sparsity space =
                Sparsity.spanning(List.of(Permutation.identity(n), Permutation.shift(n, variant.is(UPPER) ? -1 : 1)));
        int rank = Elimination.rank(Matrix.ofRows(QI, Lists.map(derivatives, Matrix::entries)));
        return Outcome.require(
                        derivatives.stream().map(Sparsity::of).allMatch(space::contains),
                        "A derivative leaves the subspace.")
                .and(() -> Outcome.require(rank == 2 * n, "The derivative has rank " + rank + "."))
                .given("X(I + \\alpha S)Y", value);
    }

    private static List<GaussianRational> stepped(List<GaussianRational> values, int i) {
        return replaced(values, i, QI.add(values.get(i), QI.one()));
    }

    private static List<GaussianRational> replaced(List<GaussianRational> values, int i, GaussianRational value) {
        return Lists.tabulate(values.size(), k -> k == i ? value : values.get(k));
    }

    /** Takes a and b with no zeros, and moves b₁ to zero along the curve on which ∏b / ∏a = αⁿ. */
    public static Outcome boundaryLaw(List<GaussianRational> a, List<GaussianRational> b, Variant variant) {
        int n = a.size();
        Matrix<GaussianRational> limit = PdSum.bidiagonal(QI, a, variant.is(NO_ZERO) ? b : replaced(b, 0, QI.zero()))
                .toMatrix();
        Sparsity pattern = Sparsity.of(limit);
        boolean circulant = pattern.equals(Sparsity.of(n, (i, j) -> pattern.has((i + 1) % n, (j + 1) % n)));
        GaussianRational slope = QI.divide(b.get(0), ShiftScaling.alphaPower(QI, a, b));
        return Outcome.require(!circulant, "The pattern is that of a circulant.")
                .and(() -> Outcome.all(Stream.of(10, 1000).map(m -> {
                    GaussianRational alpha = GaussianRational.of(1, 0, m);
                    List<GaussianRational> near =
                            replaced(b, 0, QI.multiply(slope, QI.power(alpha, variant.is(LOWER_POWER) ? n - 1 : n)));
                    return Outcome.equal(
                            "A_\\alpha",
                            PdSum.bidiagonal(QI, a, near).toMatrix(),
                            "X(I + \\alpha S)Y",
                            ShiftScaling.of(QI, a, near, alpha).toMatrix(QI));
                })))
                .given("A", limit);
    }
}
