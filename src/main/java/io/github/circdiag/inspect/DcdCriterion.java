package io.github.circdiag.inspect;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.model.UndecidedException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether A[i][j] = x[i]·c[i − j]·y[j] for some complex x, c and y, with indices modulo n.
 *
 * <p>With no zero row or column, x and y have no zero. Then A is of that form exactly if each cyclic diagonal is full or
 * empty, and the ratios A[i+1][j+1]/A[i][j] are products u[i]·v[j]. For then each connected part of the pattern has a
 * free scale, which makes ∏u = 1, and u and v are the ratios of neighbours in x and y.
 */
final class DcdCriterion {
    private static final double MAX_WORK = 5e9;

    /** The relative error in a ratio that counts as rounding. */
    private static final double ROUNDING = 1e-11;

    /** With a zero row or column, larger matrices are left undecided. */
    private static final int MAX_LATTICE = 128;

    private final ComplexMatrix matrix;
    private final PatternGraph graph;
    private final int n;
    private final Field<GaussianRational> field = new MeteredField(MAX_WORK);

    private DcdCriterion(ComplexMatrix matrix, PatternGraph graph) {
        this.matrix = matrix;
        this.graph = graph;
        n = graph.size();
    }

    static Inspection.Finding decide(ComplexMatrix matrix, PatternGraph graph) {
        DcdCriterion criterion = new DcdCriterion(matrix, graph);
        if (!criterion.hasWholeDiagonals()) {
            return new Inspection.Finding(Inspection.Answer.NO, "a cyclic diagonal is only partly zero");
        }
        boolean zeroLine =
                Stream.concat(graph.rows().stream(), graph.columns().stream()).anyMatch(BitSet::isEmpty);
        Inspection.Finding exact = criterion.exactly(zeroLine);
        return exact.answer() != Inspection.Answer.YES && !zeroLine && criterion.nearly()
                ? new Inspection.Finding(
                        Inspection.Answer.NEARLY,
                        "up to rounding, by a test in doubles; as written, "
                                + exact.answer().label())
                : exact;
    }

    /** Looks only at the rows and columns that are not zero. */
    private boolean hasWholeDiagonals() {
        return IntStream.range(0, n)
                .allMatch(k -> IntStream.range(0, n)
                                .filter(j -> !graph.columns().get(j).isEmpty()
                                        && !graph.rows().get((j + k) % n).isEmpty())
                                .map(j -> graph.has((j + k) % n, j) ? 1 : 2)
                                .reduce(0, (a, b) -> a | b)
                        != 3);
    }

    private Inspection.Finding exactly(boolean zeroLine) {
        try {
            if (zeroLine && n > MAX_LATTICE && graph.count() > 0) {
                throw new UndecidedException("with a zero row or column, the limit is n = " + MAX_LATTICE);
            }
            return (zeroLine ? solvable() : hasProductRatios(field, this::entry, field::equal))
                    ? new Inspection.Finding(Inspection.Answer.YES, "in exact arithmetic")
                    : new Inspection.Finding(Inspection.Answer.NO, "no scaling of rows and columns makes it circulant");
        } catch (UndecidedException tooLong) {
            return new Inspection.Finding(Inspection.Answer.UNDECIDED, String.valueOf(tooLong.getMessage()));
        }
    }

    private GaussianRational entry(int i, int j) {
        return GaussianRational.of(matrix.get(i, j));
    }

    private boolean nearly() {
        ComplexVector entries = matrix.entries();
        try {
            return hasProductRatios(
                    DOUBLE,
                    (i, j) -> DOUBLE.of(entries.real(i * n + j), entries.imaginary(i * n + j)),
                    (a, b) -> DOUBLE.subtract(a, b).abs() < ROUNDING * a.abs());
        } catch (ArithmeticException underflow) {
            return false;
        }
    }

    /** Fixes u and v along a spanning tree of each component, and compares at the other positions. */
    private <T> boolean hasProductRatios(Field<T> numbers, Matrix.Entries<T> entries, BiPredicate<T, T> equal) {
        Map<Integer, T> v = new HashMap<>();
        for (PatternGraph.Part part : graph.components()) {
            for (int i : part.rows()) {
                Function<Integer, T> ratio =
                        j -> numbers.divide(entries.at((i + 1) % n, (j + 1) % n), entries.at(i, j));
                List<Integer> columns = graph.rows().get(i).stream().boxed().toList();
                T scale = columns.stream()
                        .flatMap(j -> Stream.ofNullable(v.get(j)).map(known -> numbers.divide(ratio.apply(j), known)))
                        .findFirst()
                        .orElse(numbers.one());
                for (int j : columns) {
                    T wanted = numbers.divide(ratio.apply(j), scale);
                    if (!equal.test(v.computeIfAbsent(j, first -> wanted), wanted)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** An equation: the product of the unknowns to these powers has this value. */
    private record Monomial(List<Long> powers, GaussianRational value) {}

    /**
     * Brings the equations x[i]·c[i − j]·y[j] = A[i][j] to echelon form in their exponents. Every complex number has
     * roots, so they can be solved unless one becomes 1 = something else.
     */
    private boolean solvable() {
        Map<Integer, Monomial> echelon = new HashMap<>();
        for (int i = 0; i < n; i++) {
            for (int j : graph.rows().get(i).stream().toArray()) {
                List<Integer> unknowns = List.of(i, n + j, 2 * n + Math.floorMod(i - j, n));
                Monomial next = new Monomial(Lists.tabulate(3 * n, k -> unknowns.contains(k) ? 1L : 0L), entry(i, j));
                if (!QI.equal(reduce(next, echelon), QI.one())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the value that is left when all powers cancel, or 1 if the equation is independent and was kept. */
    private GaussianRational reduce(Monomial equation, Map<Integer, Monomial> echelon) {
        Monomial rest = equation;
        for (int k = 0; k < 3 * n; k++) {
            while (rest.powers().get(k) != 0) {
                Monomial pivot = echelon.putIfAbsent(k, rest);
                if (pivot == null) {
                    return QI.one();
                }
                rest = less(rest, rest.powers().get(k) / pivot.powers().get(k), pivot);
                if (rest.powers().get(k) != 0) {
                    echelon.put(k, rest);
                    rest = pivot;
                }
            }
        }
        return rest.value();
    }

    private Monomial less(Monomial a, long times, Monomial b) {
        List<Long> powers = Lists.tabulate(
                3 * n, k -> a.powers().get(k) - times * b.powers().get(k));
        if (powers.stream().anyMatch(power -> Math.abs(power) > Integer.MAX_VALUE)) {
            throw new UndecidedException("exact arithmetic reached its limit on exponents");
        }
        return new Monomial(powers, field.multiply(a.value(), field.power(b.value(), -times)));
    }
}
