package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.CountingField;
import io.github.circdiag.arithmetic.DoubleComplex;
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
import io.github.circdiag.classic.HouseholderQr;
import io.github.circdiag.classic.Reflector;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reflection is a rank-one update, and QR takes O(mn²) operations. */
public final class QrCost implements Claim {
    private static final Variant UNTRANSPOSED = Variant.twin("$w = Av$");
    private static final Variant QUADRATIC = Variant.twin("at most $20 m n$ operations");
    private static final Variant ROWS = Variant.twin("the rows are reflected in place of the columns");
    private static final List<Integer> SIZES = Growth.powersOfTwo(2, 32);

    @Override
    public Statement statement() {
        return Statement.of(
                        "qr-cost",
                        "The cost of Householder QR",
                        Source.NOTES,
                        "Total cost for QR",
                        "With $r = 2 / v^T v$ and $w = A^T v$, the product $PA$ is $A - r v w^T$, so $P$ need not be formed."
                                + " The QR factorization of an $m \\times n$ matrix, $m \\ge n$, then takes $O(m n^2)$"
                                + " operations: at most $4 \\sum_{i=0}^{n-1} (m - i)(n - i) + 3n$, besides square roots.")
                .restingOn("householder", "qr-least-squares")
                .withMisprints("The notes define $w = v A^T v$. It should be $w = A^T v$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the update, and our reflection of each column, against the matrix product",
                                1,
                                4,
                                6)
                        .once((n, variant) -> law(
                                SymjaField.get().symbols("a", n, n),
                                SymjaField.get().symbols("v", n),
                                variant))
                        .refuting(UNTRANSPOSED, ROWS)
                        .orUndecided(),
                Check.of(Kind.MEASURED, "the counted operations, for $m = n$, $2n$ and $4n$", SIZES)
                        .enumerated(
                                n -> Stream.of(List.of(n, n), List.of(2 * n, n), List.of(4 * n, n)),
                                (shape, variant) -> costLaw(shape.get(0), shape.get(1), variant))
                        .refuting(QUADRATIC)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return Growth.plot(
                "qr-operations",
                "Counted operations for Householder QR.",
                "n",
                Growth.series("m = n", SIZES, n -> operations(n, n)),
                Growth.series("m = 4n", SIZES, n -> operations(4 * n, n)),
                Growth.series("2 m n^2 at m = 4n", SIZES, n -> 8.0 * n * n * n));
    }

    /** The entries are real. */
    public static <T> Outcome law(Matrix<T> a, List<T> entries, Variant variant) {
        Field<T> field = a.field();
        Matrix<T> v = Matrix.ofColumn(field, entries);
        if (v.isZero()) {
            return Outcome.VACUOUS;
        }
        Matrix<T> rv = v.scaled(field.divide(field.of(2), Reflector.inner(field, entries, entries)));
        Matrix<T> product =
                Matrix.identity(field, a.rows()).minus(rv.times(v.transpose())).times(a);
        Matrix<T> w = (variant.is(UNTRANSPOSED) ? a : a.transpose()).times(v);
        Reflector<T> reflector = new Reflector<>(field, entries);
        return Outcome.equal("A - r v w^T", a.minus(rv.times(w.transpose())), "PA", product)
                .and(() -> Outcome.equal(
                        "(Pa_1, \\dots, Pa_n)",
                        Matrix.ofRows(
                                        field,
                                        Lists.tabulate(
                                                a.columns(),
                                                j -> reflector.apply(variant.is(ROWS) ? a.row(j) : a.column(j))))
                                .transpose(),
                        "PA",
                        product))
                .given("v", v)
                .given("A", a);
    }

    public static Outcome costLaw(int m, int n, Variant variant) {
        double sum = IntStream.range(0, n)
                .mapToDouble(i -> (double) (m - i) * (n - i))
                .sum();
        return Growth.atMost(operations(m, n), variant.is(QUADRATIC) ? 20.0 * m * n : 4 * sum + 3 * n);
    }

    private static long operations(int m, int n) {
        SplittableRandom random = new SplittableRandom(Seeds.DEFAULT);
        CountingField<DoubleComplex> field = new CountingField<>(DOUBLE);
        new HouseholderQr<>(Matrix.of(field, m, n, (i, j) -> DOUBLE.of(random.nextDouble(), 0)), DOUBLE::sqrt);
        return field.operations();
    }
}
