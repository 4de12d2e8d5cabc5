package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.CountingField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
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
import io.github.circdiag.model.SingularException;
import io.github.circdiag.structure.sparse.BlockPdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.SparseLu;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposition 2.5 with blocks in place of entries. */
public final class BlockPdSumLu implements Claim {
    private static final Variant SINGULAR_BLOCKS = Variant.twin("the blocks may be singular");
    private static final Variant OTHER_SIDE = Variant.twin("the solve gives $X$ with $AX = -B$");
    private static final Variant SUBLINEAR = Variant.twin("at most $100 m^3 \\sqrt{n}$ operations");

    @Override
    public Statement statement() {
        return Statement.of(
                        "block-sparse-lu",
                        "LU of a sum of two block monomial matrices",
                        Source.PAPER,
                        "after Proposition 2.5",
                        "A block monomial matrix is a permutation matrix with an invertible $m \\times m$ block in place of"
                                + " each one. If a sum $A$ of two of them is nonsingular, then $\\Pi A = LU$, where $\\Pi$"
                                + " permutes block rows, and each block row of $U$ and block column of $L$ has at most two"
                                + " nonzero blocks. With $n$ block rows, that takes $O(n)$ operations on blocks.")
                .restingOn("sparse-lu")
                .withUnstatedHypothesis(
                        "The paper defines block monomial matrices, but speaks of block PD matrices here. If blocks may be"
                                + " singular, whole blocks do not suffice as pivots: $I \\otimes E_{11} + S \\otimes E_{22}$, with"
                                + " $m = 2$ and $n \\ge 2$, is a permutation matrix that has no invertible block.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "$\\Pi A = LU$, the block patterns, and a solve, with blocks of size 1 to 3",
                                1,
                                5,
                                12)
                        .drawn(
                                (n, random) -> Stream.concat(
                                        Stream.of(cyclic(n, 3, 2, 1, 1), cyclic(n, 1, 0, 0, 1)),
                                        IntStream.range(0, 6)
                                                .mapToObj(k -> new BlockPdSum<>(
                                                        blocks(n, k % 3 + 1, random), Permutation.random(n, random),
                                                        blocks(n, k % 3 + 1, random), Permutation.random(n, random)))),
                                BlockPdSumLu::law)
                        .refuting(
                                LuShape.UNPIVOTED,
                                LuShape.DIAGONAL,
                                LuShape.UNIT_UPPER,
                                LuShape.TRANSPOSED,
                                SINGULAR_BLOCKS,
                                OTHER_SIDE)
                        .orUndecided(),
                Check.of(
                                Kind.MEASURED,
                                "factoring and solving modulo a prime, with blocks of size $m = 2$ and 3, takes at most $24 m^3 n$ operations on entries",
                                List.of(3, 4, 15, 64, 255, 256, 1024))
                        .drawn(
                                (n, random) -> Stream.of(2, 3).map(size -> modular(n, size, random)),
                                BlockPdSumLu::costLaw)
                        .refuting(SUBLINEAR)
                        .orUndecided());
    }

    /** Returns I ⊗ diag(a, b) + S ⊗ diag(c, d). */
    private static BlockPdSum<GaussianRational> cyclic(int n, int a, int b, int c, int d) {
        return new BlockPdSum<>(
                Collections.nCopies(n, Matrix.diagonal(QI, List.of(QI.of(a), QI.of(b)))), Permutation.identity(n),
                Collections.nCopies(n, Matrix.diagonal(QI, List.of(QI.of(c), QI.of(d)))), Permutation.shift(n, 1));
    }

    private static List<Matrix<GaussianRational>> blocks(int n, int size, RandomGenerator random) {
        return Lists.tabulate(n, i -> Samples.matrix(size, size, random, Samples::nonzero));
    }

    public static <T> Outcome law(BlockPdSum<T> sum, Variant variant) {
        Matrix<T> a = sum.toMatrix();
        boolean monomial = Stream.concat(sum.d().stream(), sum.e().stream()).allMatch(BlockPdSumLu::isInvertible);
        if (!(monomial || variant.is(SINGULAR_BLOCKS)) || !isInvertible(a)) {
            return Outcome.VACUOUS;
        }
        try {
            return factors(sum, a, variant);
        } catch (SingularException e) {
            return Outcome.fails("$A$ is nonsingular, but block " + e.getMessage() + ".")
                    .given("A", a);
        }
    }

    private static <T> Outcome factors(BlockPdSum<T> sum, Matrix<T> a, Variant variant) {
        Field<T> field = a.field();
        int size = sum.blockSize();
        SparseLu<Matrix<T>> lu = sum.lu();
        Permutation order = lu.rowOrder();
        Matrix<T> rows =
                sum.flatten((i, j) -> Matrix.identity(field, size).scaled(field.of(order.image(j) == i ? 1 : 0)));
        List<Matrix<T>> solution = lu.solve(sum.d());
        return LuShape.law(a, rows, sum.flatten(lu.lower()), sum.flatten(lu.upper()), size, variant)
                .and(() -> Outcome.equal(
                                "AX",
                                a.times(stacked(solution)),
                                "B",
                                stacked(sum.d()).scaled(field.of(variant.is(OTHER_SIDE) ? -1 : 1)))
                        .given("A", a));
    }

    private static BlockPdSum<Long> modular(int n, int size, RandomGenerator random) {
        Supplier<List<Matrix<Long>>> blocks = () -> Lists.tabulate(
                n,
                k -> Matrix.of(Samples.RESIDUES, size, size, (i, j) -> random.nextLong(1, Samples.RESIDUES.prime())));
        return new BlockPdSum<>(
                blocks.get(), Permutation.random(n, random), blocks.get(), Permutation.random(n, random));
    }

    /** The sum must be nonsingular, with invertible blocks. */
    private static Outcome costLaw(BlockPdSum<Long> sum, Variant variant) {
        CountingField<Long> counter = new CountingField<>(Samples.RESIDUES);
        UnaryOperator<List<Matrix<Long>>> counted =
                blocks -> Lists.map(blocks, block -> block.map(counter, entry -> entry));
        new BlockPdSum<>(counted.apply(sum.d()), sum.p(), counted.apply(sum.e()), sum.q())
                .lu()
                .solve(counted.apply(sum.d()));
        int n = sum.p().size();
        double bound = Math.pow(sum.blockSize(), 3) * (variant.is(SUBLINEAR) ? 100 * Math.sqrt(n) : 24 * n);
        return Outcome.require(
                counter.operations() <= bound,
                "Solving took " + counter.operations() + " operations, more than " + Math.round(bound) + ".");
    }

    private static <T> Matrix<T> stacked(List<Matrix<T>> blocks) {
        int size = blocks.get(0).rows();
        return Matrix.of(
                blocks.get(0).field(),
                blocks.size() * size,
                size,
                (i, j) -> blocks.get(i / size).get(i % size, j));
    }

    private static <T> boolean isInvertible(Matrix<T> square) {
        return Elimination.rank(square) == square.rows();
    }
}
