package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Determinants and inverses by Laplace's expansion, with each minor computed once. It divides only at the end, so on
 * indeterminates it does far better than elimination, whose fractions swell.
 */
final class Minors<T> {
    private static final int NO_ROW = -1;

    private final Matrix<T> matrix;
    private final Field<T> field;
    private final int n;
    private final Effort effort;

    Minors(Matrix<T> square, Effort effort) {
        matrix = square;
        field = square.field();
        n = square.requireSquare();
        this.effort = effort;
    }

    T determinant() {
        return field.sum(List.copyOf(without(NO_ROW).values()));
    }

    Optional<Matrix<T>> inverse() {
        T determinant = determinant();
        if (field.isZero(determinant)) {
            return Optional.empty();
        }
        T scale = field.inverse(determinant);
        List<Map<BitSet, T>> minors = Lists.tabulate(n, this::without);
        return Optional.of(Matrix.of(field, n, n, (j, k) -> {
            BitSet others = new BitSet();
            others.set(0, n);
            others.clear(j);
            T minor = minors.get(k).getOrDefault(others, field.zero());
            return field.multiply((j + k) % 2 == 0 ? minor : field.negate(minor), scale);
        }));
    }

    /** Returns the largest minors of all rows but one, by their columns. Those that are zero may be missing. */
    private Map<BitSet, T> without(int skipped) {
        Map<BitSet, T> minors = Map.of(new BitSet(), field.one());
        for (int row = 0; row < n; row++) {
            if (row != skipped) {
                minors = extended(minors, row, skipped == NO_ROW ? 0 : 1);
            }
        }
        return minors;
    }

    /** Adds a row. A minor is dropped if it lacks more than {@code spare} columns that no later row can supply. */
    private Map<BitSet, T> extended(Map<BitSet, T> minors, int row, int spare) {
        BitSet ended = new BitSet();
        ended.set(0, n);
        effort.spend((long) n * n);
        for (int place = (row + 1) * n; place < n * n; place++) {
            if (!field.isZero(matrix.entries().get(place))) {
                ended.clear(place % n);
            }
        }
        Map<BitSet, T> larger = new LinkedHashMap<>();
        minors.forEach((columns, minor) -> {
            effort.spend(10L * n);
            for (int k = columns.nextClearBit(0); k < n; k = columns.nextClearBit(k + 1)) {
                BitSet more = (BitSet) columns.clone();
                more.set(k);
                BitSet lost = (BitSet) ended.clone();
                lost.andNot(more);
                T entry = matrix.get(row, k);
                if (!field.isZero(entry) && lost.cardinality() <= spare) {
                    boolean odd = columns.get(k, n).cardinality() % 2 == 1;
                    larger.merge(more, field.multiply(minor, odd ? field.negate(entry) : entry), field::add);
                }
            }
        });
        return larger;
    }
}
