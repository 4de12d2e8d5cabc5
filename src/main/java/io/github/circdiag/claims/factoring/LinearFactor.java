package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations for one linear factor separate by diagonals, and the factor can be made monic. */
public final class LinearFactor implements Claim {
    private static final Variant UNTRANSPOSED = Variant.twin("$E_k^S$ in place of $E_k^{S^T}$");
    private static final Variant UNMOVED = Variant.twin("$G = D_1$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "linear-factor",
                        "A linear factor, by diagonals",
                        Source.PAPER,
                        "(4.4), (4.5)",
                        "Let $1 \\le j \\le n - 1$, and write $E^{S^T} = S E S^T$. For diagonal matrices,"
                                + " $(D_0 + D_1 S) \\sum_{k<j} E_k S^k = \\sum_{k \\le j} F_k S^k$ if and only if"
                                + " $D_0 E_0 = F_0$, $D_1 E_{j-1}^{S^T} = F_j$ and $D_0 E_{k+1} + D_1 E_k^{S^T} = F_{k+1}$"
                                + " for $k = 0, \\dots, j - 2$. An invertible $D_1$ is redundant:"
                                + " $D_0 + D_1 S = (S + D_0 G^{-1}) G$ with $G = S^T D_1 S$.")
                .restingOn("commutation", "shift-expansion");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the diagonals of the matrix product against (4.5), for every degree", 2, 7, 16)
                        .enumerated(
                                n -> FactoringInstances.degrees(n)
                                        .map(j -> FactoringInstances.pieces(
                                                SymjaField.get().symbols("v", n * (j + 2)), n)),
                                (diagonals, variant) -> law(SymjaField.get(), diagonals, variant))
                        .refuting(UNTRANSPOSED),
                Check.of(Kind.SYMBOLIC, "the monic form of a linear factor", 1, 7, 16)
                        .once(LinearFactor::monicLaw)
                        .refuting(UNMOVED));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        SymjaField field = SymjaField.get();
        List<Matrix<Expression>> d = Stream.of("a", "b", "u", "v")
                .map(stem -> Matrix.diagonal(field, field.symbols(stem, 3)))
                .toList();
        List<List<Expression>> f = PermutationPolynomial.expand(product(d)).coefficients();
        return List.of(new Exhibit.Formula(
                "The product for $n = 3$ and $j = 2$, where $D_0, D_1, E_0, E_1$ have the diagonals $a, b, u, v$.",
                Lists.tabulate(
                        3,
                        k -> "F_" + k + " = \\mathrm{diag}("
                                + String.join(",\\; ", Lists.map(f.get(k), Expression::latex)) + ")")));
    }

    /** The diagonals are those of D₀, D₁, E₀, …, Eⱼ₋₁. */
    public static <T> Outcome law(Field<T> field, List<List<T>> diagonals, Variant variant) {
        List<Matrix<T>> d = Lists.map(diagonals, diagonal -> Matrix.diagonal(field, diagonal));
        List<Matrix<T>> f = ShiftAlgebra.coefficients(product(d));
        Matrix<T> zero = d.get(0).scaled(field.zero());
        IntFunction<Matrix<T>> e = k -> k >= 0 && k + 2 < d.size() ? d.get(k + 2) : zero;
        int power = variant.is(UNTRANSPOSED) ? 1 : -1;
        return Outcome.all(IntStream.range(0, f.size())
                .mapToObj(k -> Outcome.equal(
                        "F_{" + k + "}",
                        f.get(k),
                        "\\text{(4.5)}",
                        d.get(0)
                                .times(e.apply(k))
                                .plus(d.get(1).times(ShiftAlgebra.conjugated(e.apply(k - 1), power))))));
    }

    private static <T> Matrix<T> product(List<Matrix<T>> d) {
        return ShiftAlgebra.sum(d.subList(0, 2)).times(ShiftAlgebra.sum(d.subList(2, d.size())));
    }

    private static Outcome monicLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        Matrix<Expression> d0 = Matrix.diagonal(field, field.symbols("a", n));
        Matrix<Expression> d1 = Matrix.diagonal(field, field.symbols("b", n));
        Matrix<Expression> g = variant.is(UNMOVED) ? d1 : ShiftAlgebra.conjugated(d1, 1);
        Matrix<Expression> monic =
                Matrix.shift(field, n, 1).plus(d0.times(Elimination.inverse(g).orElseThrow()));
        return Outcome.equal("D_0 + D_1 S", ShiftAlgebra.sum(List.of(d0, d1)), "(S + D_0 G^{-1}) G", monic.times(g));
    }
}
