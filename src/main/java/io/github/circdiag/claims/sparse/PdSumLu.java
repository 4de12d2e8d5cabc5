package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.CountingField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.SparseLu;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pivoted LU factorization of a sum of two PD matrices is as sparse as the matrix. */
public final class PdSumLu implements Claim {
    private static final Variant HALVED = Variant.twin("$|l_{ij}| \\le 1/2$");
    private static final Variant INVERSE_TRANSPOSED = Variant.twin("the factors solve $A^Tx = b$");
    private static final Variant CHEAPER = Variant.twin("at most $5n$ operations");
    private static final List<Integer> SMALL_SIZES = List.of(4, 8, 16, 32, 64, 128);
    private static final List<Integer> SIZES = Lists.tabulate(8, k -> (4 << (2 * k)) - 1 + k % 2);

    /** A column costs at most 2 operations in the factorization, 2 in the forward and 3 in the back substitution. */
    private static final int OPERATIONS_PER_ROW = 7;

    @Override
    public Statement statement() {
        return Statement.of(
                        "sparse-lu",
                        "LU of a sum of two PD matrices in O(n)",
                        Source.PAPER,
                        "Proposition 2.5",
                        "Let $A = D_1P_1 + D_2P_2$ be nonsingular, with $D_1$, $D_2$ diagonal and $P_1$, $P_2$"
                                + " permutations. Partial pivoting gives $\\Pi A = LU$ with at most two nonzero entries in each"
                                + " row of $U$ and in each column of $L$. The factors take $O(n)$ operations and storage.")
                .withCaveats(
                        "The count is of operations on entries. The indices are kept in four integer arrays of length at"
                                + " most $2n$, with a bounded number of steps for each column.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "$\\Pi A = LU$, the patterns of $L$ and $U$, $|l_{ij}| \\le 1$, and the inverse against dense elimination",
                                1,
                                10,
                                30)
                        .drawn(
                                (n, random) -> Stream.concat(
                                        Stream.of(PdSum.bidiagonal(
                                                QI,
                                                Collections.nCopies(n, QI.of(2)),
                                                Collections.nCopies(n, QI.one()))),
                                        IntStream.range(0, 12)
                                                .mapToObj(k -> SparseInstances.pdSum(n, random, Samples::small))),
                                PdSumLu::law)
                        .refuting(
                                LuShape.UNPIVOTED,
                                LuShape.DIAGONAL,
                                LuShape.UNIT_UPPER,
                                LuShape.TRANSPOSED,
                                HALVED,
                                INVERSE_TRANSPOSED)
                        .orUndecided(),
                Check.of(
                                Kind.MEASURED,
                                "factoring and solving $Ax = b$ modulo a prime takes at most $7n$ operations",
                                SIZES)
                        .sampled(1, PdSumLu::terms, (terms, variant) -> costLaw(terms.subList(0, 2), variant))
                        .refuting(CHEAPER)
                        .orUndecided());
    }

    public static Outcome law(PdSum<GaussianRational> sum, Variant variant) {
        Matrix<GaussianRational> a = sum.toMatrix();
        Optional<Matrix<GaussianRational>> inverse = Elimination.inverse(a);
        if (inverse.isEmpty()) {
            return Outcome.VACUOUS;
        }
        int n = sum.size();
        SparseLu<GaussianRational> lu = sum.lu();
        Matrix<GaussianRational> l = Matrix.of(QI, n, n, lu.lower());
        boolean pivoted = l.entries().stream()
                .allMatch(z -> z.re().pow(2)
                                .add(z.im().pow(2))
                                .shiftLeft(variant.is(HALVED) && !z.equals(QI.one()) ? 2 : 0)
                                .compareTo(z.denominator().pow(2))
                        <= 0);
        return LuShape.law(a, lu.rowOrder().toMatrix(QI), l, Matrix.of(QI, n, n, lu.upper()), 1, variant)
                .and(() -> Outcome.require(pivoted, "A multiplier exceeds 1 in modulus.")
                        .given("L", l)
                        .given("A", a))
                .and(() -> Outcome.equal(
                                "U^{-1}L^{-1}\\Pi",
                                sum.inverse(),
                                "A^{-1}",
                                variant.is(INVERSE_TRANSPOSED) ? inverse.get().transpose() : inverse.get())
                        .given("A", a));
    }

    public static Outcome costLaw(List<PdMatrix<Long>> terms, Variant variant) {
        long bound = (long) (variant.is(CHEAPER) ? 5 : OPERATIONS_PER_ROW)
                * terms.get(0).size();
        return operations(terms)
                .map(count -> Outcome.require(
                        count <= bound, "Solving took " + count + " operations, more than " + bound + "."))
                .orElse(Outcome.VACUOUS);
    }

    private static List<PdMatrix<Long>> terms(int n, RandomGenerator random) {
        PrimeField field = Samples.RESIDUES;
        return Lists.tabulate(
                3,
                k -> new PdMatrix<>(
                        field,
                        Lists.tabulate(n, i -> random.nextLong(1, field.prime())),
                        Permutation.random(n, random)));
    }

    /** Counts one solution of a system, if it is nonsingular. With three terms, elimination skips what is zero. */
    private static Optional<Long> operations(List<PdMatrix<Long>> terms) {
        CountingField<Long> counter = new CountingField<>(Samples.RESIDUES);
        List<PdMatrix<Long>> counted =
                Lists.map(terms, term -> new PdMatrix<>(counter, term.diagonal(), term.permutation()));
        List<Long> x = SparseInstances.counting(1, terms.get(0).size());
        if (terms.size() > 2) {
            Matrix<Long> a =
                    terms.stream().map(PdMatrix::toMatrix).reduce(Matrix::plus).orElseThrow();
            return Elimination.solve(a.map(counter, entry -> entry), Matrix.ofColumn(counter, a.apply(x)))
                    .map(solved -> counter.operations());
        }
        PdSum<Long> a = new PdSum<>(terms.get(0), terms.get(1));
        if (a.field().isZero(a.determinant())) {
            return Optional.empty();
        }
        if (!new PdSum<>(counted.get(0), counted.get(1)).solve(a.apply(x)).equals(x)) {
            throw new IllegalStateException("the counted solution is wrong");
        }
        return Optional.of(counter.operations());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return List.of(new Exhibit.Plot(
                "sparse-lu-operations",
                "Operations on nonzero entries to solve $Ax = b$, with random permutations. A sum of two PD matrices takes at most $7n$. With a third term, the factors fill in.",
                new Exhibit.Axis("n", true),
                new Exhibit.Axis("operations", true),
                List.of(
                        series("two PD matrices", 2, SIZES.subList(0, 6), random),
                        series("three PD matrices", 3, SMALL_SIZES, random))));
    }

    private static Exhibit.Series series(String label, int terms, List<Integer> sizes, RandomGenerator random) {
        return new Exhibit.Series(
                label,
                sizes.stream()
                        .flatMap(n -> operations(terms(n, random).subList(0, terms))
                                .map(count -> new Exhibit.Point(StrictMath.log10(n), StrictMath.log10((double) count)))
                                .stream())
                        .toList());
    }
}
