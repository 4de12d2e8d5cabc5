package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Echelon;
import io.github.circdiag.conjecture.Jacobian;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.lapack.Grid;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Ties the tuned ranks to their definitions. Full rank is what almost any matrix has, so finding it says nothing
 * unless the matrix is the right one and the elimination can find less.
 */
final class RankRoutes {
    private static final Variant HANKEL = Variant.twin("cyclic Hankel matrices in place of the circulants");
    private static final Variant ALWAYS_FULL = Variant.twin("the rank is always full");
    private static final Variant MIRRORED = Variant.twin("the kernel is the same with the columns in reverse order");
    private static final Variant LARGER_KERNEL = Variant.twin("the kernel has one dimension more");
    private static final PrimeField FIELD = new PrimeField(Residues.PRIME);

    private RankRoutes() {}

    static Check derivative() {
        return Check.of(
                        Kind.EXACT,
                        "every entry of that Jacobian against dense products of circulant and diagonal matrices",
                        2,
                        7,
                        12)
                .sampled(1, (n, random) -> SeededPoints.ofProver(n, random.nextLong()), RankRoutes::derivativeLaw)
                .refuting(HANKEL)
                .orUndecided();
    }

    private static Outcome derivativeLaw(SeededPoints.Point point, Variant variant) {
        int n = point.n();
        return Outcome.all(Stream.of(new Word("CD").repeatedTo(n), Word.conjecture(n))
                .map(word -> {
                    try (Grid grid = Jacobian.matrix(word, n, point.seed())) {
                        Matrix<Long> tuned = Matrix.ofRows(FIELD, Lists.tabulate(grid.rows(), i -> {
                            double[] row = new double[grid.columns()];
                            grid.read(i, 0, row, row.length);
                            return residues(row);
                        }));
                        return Outcome.require(
                                tuned.equalTo(dense(point, word.length(), variant)),
                                "The Jacobian of " + word.text() + " is another matrix.");
                    }
                }));
    }

    static Check checker() {
        return Check.of(
                        Kind.EXACT,
                        "the checker's rank of the Jacobian against that of dense products: modulo a small prime, where many points are degenerate, and for $n$ factors modulo $2^{31} - 1$, where an overflow would raise it",
                        2,
                        6,
                        10)
                .enumerated(
                        n -> Stream.concat(
                                SeededPoints.moduloSmallPrime(n),
                                Stream.of(new SeededPoints.Point(n, Samples.RESIDUES, 1))),
                        (point, variant) -> {
                            int n = point.n();
                            int length = point.field().equals(Samples.RESIDUES) ? n : n + 1;
                            int rank =
                                    variant.is(ALWAYS_FULL) ? n * n : Elimination.rank(dense(point, length, variant));
                            return point.isCertified(new Word("CD").repeatedTo(length), false, rank);
                        })
                .refuting(HANKEL, ALWAYS_FULL)
                .orUndecided();
    }

    /** Returns the derivative of CDC…, whose row for a parameter is the product with its unit matrix in that place. */
    private static Matrix<Long> dense(SeededPoints.Point point, int length, Variant variant) {
        PrimeField field = point.field();
        int n = point.n();
        BiFunction<Integer, List<Long>, Matrix<Long>> factor = (k, values) -> k % 2 == 0 && variant.is(HANKEL)
                ? Matrix.of(field, n, n, (i, j) -> Lists.cyclic(values, i + j))
                : Proof.factor(field, k, values);
        List<List<Long>> vectors = point.vectors(length);
        return Matrix.ofRows(
                field,
                Lists.tabulate(
                        length * n,
                        row -> Proof.product(Lists.tabulate(
                                        length,
                                        k -> factor.apply(
                                                k, k == row / n ? Proof.unit(field, n, row % n) : vectors.get(k))))
                                .entries()));
    }

    static Check elimination() {
        return Check.of(
                        Kind.EXACT,
                        "the blocked elimination's rank and kernel against plain elimination, on matrices with"
                                + " dependent rows and columns",
                        List.of(7, 20, 74, 75))
                .sampled(2, RankRoutes::deficient, RankRoutes::eliminationLaw)
                .refuting(ALWAYS_FULL, MIRRORED, LARGER_KERNEL)
                .orUndecided();
    }

    /** Returns n rows of n + 2 residues. Every fifth line is a multiple of the one before, or zero if it is the first. */
    private static Matrix<Long> deficient(int n, RandomGenerator random) {
        Matrix<Long> free = Matrix.of(FIELD, n, n + 2, (i, j) -> random.nextLong(FIELD.prime()));
        return repeating(n, random).times(free).times(repeating(n + 2, random).transpose());
    }

    private static Matrix<Long> repeating(int n, RandomGenerator random) {
        return Matrix.of(FIELD, n, n, (i, j) -> j == (i % 5 == 0 ? i - 1 : i) ? random.nextLong(1, FIELD.prime()) : 0L);
    }

    private static Outcome eliminationLaw(Matrix<Long> a, Variant variant) {
        int rank = variant.is(ALWAYS_FULL) ? a.rows() : Elimination.rank(a);
        int columns = a.columns();
        try (Grid grid = Grid.plain(a.rows(), columns)) {
            for (int i = 0; i < a.rows(); i++) {
                grid.write(
                        i,
                        0,
                        a.row(i).stream()
                                .mapToDouble(entry -> (double) (entry - FIELD.prime() * (2 * entry / FIELD.prime())))
                                .toArray(),
                        columns);
            }
            Echelon echelon = Echelon.of(grid);
            return Proof.rankIs("The eliminated matrix", echelon.rank(), rank).and(() -> {
                Matrix<Long> kernel = Matrix.ofRows(FIELD, Lists.map(echelon.kernel(), RankRoutes::residues));
                Matrix<Long> left = Matrix.of(
                        FIELD, a.rows(), columns, (i, j) -> a.get(i, variant.is(MIRRORED) ? columns - 1 - j : j));
                return Outcome.require(left.times(kernel.transpose()).isZero(), "A vector is not in the kernel.")
                        .and(() -> Proof.rankIs(
                                "The kernel's basis",
                                Elimination.rank(kernel),
                                columns - rank + (variant.is(LARGER_KERNEL) ? 1 : 0)));
            });
        }
    }

    private static List<Long> residues(double[] values) {
        return Lists.tabulate(values.length, k -> FIELD.of((long) values[k]));
    }
}
