package io.github.circdiag.inspect;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.exact.ExactPencil;
import io.github.circdiag.accurate.exact.GaussianIntegers;
import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The exact determinant, block by block: by (2.6) for a sum of two PD matrices, and otherwise modulo many primes. */
final class ExactDeterminant {
    /** The limit on operations, for all blocks together. */
    private static final double MAX_WORK = 3e9;

    private static final int MAX_BLOCK = 1024;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final ComplexMatrix matrix;
    private final Field<GaussianRational> field = new MeteredField(MAX_WORK);
    private double work;

    /** The rows are scaled to integers, by a product of 2^twos · 5^fives · rest. */
    private int twos;

    private int fives;
    private BigInteger rest = BigInteger.ONE;

    private ExactDeterminant(ComplexMatrix matrix) {
        this.matrix = matrix;
    }

    /** Returns nothing if that is too much work. */
    static Optional<Complex> of(ComplexMatrix matrix, PatternGraph graph, IrreducibleBlocks form) {
        ExactDeterminant determinant = new ExactDeterminant(matrix);
        try {
            GaussianRational product = QI.of(Permutation.of(form.matching()).sign());
            for (List<Integer> rows : form.blocks()) {
                List<Integer> columns = form.columns(rows);
                product = determinant.field.multiply(
                        product, determinant.block(graph.restricted(rows, columns), rows, columns));
            }
            return Optional.of(determinant.unscaled(product));
        } catch (UndecidedException tooLong) {
            return Optional.empty();
        }
    }

    private GaussianRational block(PatternGraph pattern, List<Integer> rows, List<Integer> columns) {
        int n = rows.size();
        if (n > 1 && pattern.count() == 2 * n) {
            List<Integer> others = Lists.tabulate(
                    n,
                    i -> pattern.rows().get(i).stream()
                            .filter(j -> j != i)
                            .findFirst()
                            .orElseThrow());
            List<List<GaussianRational>> pairs =
                    Lists.tabulate(n, i -> scaled(rows.get(i), List.of(columns.get(i), columns.get(others.get(i)))));
            return new PdSum<>(
                            new PdMatrix<>(field, Lists.map(pairs, pair -> pair.get(0)), Permutation.identity(n)),
                            new PdMatrix<>(
                                    field,
                                    Lists.map(pairs, pair -> pair.get(1)),
                                    Permutation.of(others).inverse()))
                    .determinant();
        }
        require(n <= MAX_BLOCK);
        if (n == 1) {
            return scaled(rows.get(0), columns).get(0);
        }
        // One order for rows and columns keeps the determinant, and this one makes a band of a sparse block.
        List<Integer> order = pattern.narrowOrder(0);
        List<Integer> orderedColumns = Lists.map(order, columns::get);
        PatternGraph band = pattern.restricted(order, order);
        int width = IntStream.range(0, n)
                .map(j -> band.columns().get(j).length() - j)
                .max()
                .orElseThrow();
        require((double) n * n * n * width < 100 * MAX_WORK);
        ExactPencil pencil =
                ExactPencil.of(Matrix.ofRows(QI, Lists.map(order, i -> scaled(rows.get(i), orderedColumns))));
        work += pencil.work(width);
        require(work <= MAX_WORK);
        return pencil.expand().map(found -> found.determinant().coefficient(0)).orElse(QI.zero());
    }

    private static void require(boolean cheap) {
        if (!cheap) {
            throw new UndecidedException("the determinant is too much work");
        }
    }

    private List<GaussianRational> scaled(int row, List<Integer> columns) {
        List<GaussianRational> entries = Lists.map(columns, j -> GaussianRational.of(matrix.get(row, j)));
        BigInteger scale = GaussianIntegers.denominator(entries);
        twos += scale.getLowestSetBit();
        scale = scale.shiftRight(scale.getLowestSetBit());
        for (; scale.mod(FIVE).signum() == 0; scale = scale.divide(FIVE)) {
            fives++;
        }
        rest = rest.multiply(scale);
        require(twos + 3.0 * fives + 10.0 * rest.bitLength() < 1e6);
        return GaussianIntegers.cleared(entries);
    }

    private Complex unscaled(GaussianRational integer) {
        if (QI.isZero(integer)) {
            return Complex.ZERO;
        }
        GaussianRational reduced = new GaussianRational(integer.re(), integer.im(), rest);
        int places = Math.max(twos, fives);
        BigDecimal unit = new BigDecimal(FIVE.pow(places - fives).shiftLeft(places - twos), places);
        return new Complex(
                new BigDecimal(reduced.re()).multiply(unit),
                new BigDecimal(reduced.im()).multiply(unit),
                reduced.denominator());
    }
}
