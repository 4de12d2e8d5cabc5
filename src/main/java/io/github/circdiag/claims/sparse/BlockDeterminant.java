package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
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
import io.github.circdiag.structure.sparse.CycleForm;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.Topic;
import java.util.List;
import java.util.OptionalInt;

/** The determinant of one block of the canonical form. */
public final class BlockDeterminant implements Claim {
    private static final Variant SIGN = Variant.twin("$(-1)^n$ in place of $(-1)^{n-1}$");
    private static final Variant UNSIGNED = Variant.twin("the sign of $Q_1Q_2$ left out");

    @Override
    public Statement statement() {
        return Statement.of(
                        "determinant",
                        "The determinant of a cyclic block",
                        Source.PAPER,
                        "(2.6)",
                        "With $S$ the cyclic shift of size $n$, $\\det(\\mathrm{diag}(a) + \\mathrm{diag}(b)S) = \\prod_j a_j +"
                                + " (-1)^{n-1} \\prod_j b_j$. The determinant of any sum of two PD matrices is the product of"
                                + " these over the blocks of its canonical form, times $\\det Q_1Q_2$. So the sum is singular"
                                + " if and only if some block, of size $k$, has $\\prod_j a_j = (-1)^k \\prod_j b_j$.")
                .restingOn("cycle-form");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "Gaussian elimination against the formula", 1, 6, 12)
                        .once((n, variant) -> blockLaw(
                                SymjaField.get(),
                                SymjaField.get().symbols("a", n),
                                SymjaField.get().symbols("b", n),
                                variant))
                        .refuting(SIGN),
                Check.of(
                                Kind.EXACT,
                                "dense elimination against the product over cycles, singular sums included",
                                1,
                                10,
                                30)
                        .sampled(
                                20,
                                (n, random) -> SparseInstances.pdSum(n, random, Samples::small),
                                BlockDeterminant::sumLaw)
                        .refuting(UNSIGNED)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return Lists.map(
                List.of(3, 4),
                n -> new Exhibit.Formula(
                        "The determinant $\\delta$ for $n = " + n
                                + "$, derived as the product of the pivots of Gaussian elimination.",
                        Topic.DETERMINANT.derive(n, OptionalInt.empty()).get(0).latex()));
    }

    public static <T> Outcome blockLaw(Field<T> field, List<T> a, List<T> b, Variant variant) {
        int n = a.size();
        Matrix<T> matrix =
                Matrix.diagonal(field, a).plus(Matrix.diagonal(field, b).times(Matrix.shift(field, n, 1)));
        T sign = field.power(field.of(-1), variant.is(SIGN) ? n : n - 1);
        T formula = field.add(field.product(a), field.multiply(sign, field.product(b)));
        return Outcome.equal(field, "\\det A", Elimination.determinant(matrix), "\\prod a \\pm \\prod b", formula)
                .given("A", matrix);
    }

    public static <T> Outcome sumLaw(PdSum<T> sum, Variant variant) {
        Field<T> field = sum.field();
        T byCycles = variant.is(UNSIGNED)
                ? field.product(Lists.map(CycleForm.of(sum).blocks(), block -> block.determinant(field)))
                : sum.determinant();
        Matrix<T> a = sum.toMatrix();
        return Outcome.equal(field, "\\det A", Elimination.determinant(a), "\\pm \\prod_j p_j", byCycles)
                .given("A", a);
    }
}
