package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;

/** Every matrix is a polynomial in the shift over the diagonal matrices, in one way. */
public final class ShiftExpansion implements Claim {
    private static final Variant ON_THE_RIGHT = Variant.twin("$S^jD_j$ with the same coefficients");
    private static final Variant ONE_MORE = Variant.twin("still unique with a term $D_nS^n$");

    @Override
    public Statement statement() {
        return Statement.of(
                "shift-expansion",
                "Every matrix is a polynomial in the shift",
                Source.PAPER,
                "(2.8)",
                "With $S$ the cyclic shift, every $A \\in \\mathbb{C}^{n \\times n}$ equals $\\sum_{j=0}^{n-1} D_jS^j$ for"
                        + " exactly one choice of diagonal matrices $D_j$. The $i$-th entry of $D_j$ is $a_{i,i-j}$, with indices modulo $n$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "the general matrix against the sum of its terms, by dense products", 1, 6, 12)
                        .once((n, variant) -> law(SymjaField.get().symbols("a", n, n), variant))
                        .refuting(ON_THE_RIGHT),
                Check.of(Kind.EXACT, "the same for random matrices", 1, 10, 30)
                        .sampled(3, (n, random) -> Samples.matrix(n, n, random, Samples::small), ShiftExpansion::law)
                        .refuting(ON_THE_RIGHT),
                Check.of(Kind.EXACT, "uniqueness: the matrices $E_{ii}S^j$ are linearly independent", 1, 8, 20)
                        .once(ShiftExpansion::uniquenessLaw)
                        .refuting(ONE_MORE));
    }

    public static <T> Outcome law(Matrix<T> a, Variant variant) {
        Field<T> field = a.field();
        int n = a.rows();
        PermutationPolynomial<T> expansion = PermutationPolynomial.expand(a);
        List<Matrix<T>> terms = Lists.tabulate(n, j -> {
            Matrix<T> coefficient = Matrix.diagonal(field, expansion.coefficient(j));
            Matrix<T> power = Matrix.shift(field, n, j);
            return variant.is(ON_THE_RIGHT) ? power.times(coefficient) : coefficient.times(power);
        });
        return Outcome.equal(
                "A", a, "\\sum_j D_jS^j", terms.stream().reduce(Matrix::plus).orElseThrow());
    }

    public static Outcome uniquenessLaw(int n, Variant variant) {
        PrimeField field = Samples.RESIDUES;
        Matrix<Long> axes = Matrix.identity(field, n);
        List<List<Long>> basis = Lists.tabulate(
                n * (variant.is(ONE_MORE) ? n + 1 : n),
                k -> Matrix.diagonal(field, axes.row(k % n))
                        .times(Matrix.shift(field, n, k / n))
                        .entries());
        int rank = Elimination.rank(Matrix.ofRows(field, basis));
        return Outcome.require(rank == basis.size(), "The " + basis.size() + " matrices have rank " + rank + ".");
    }
}
