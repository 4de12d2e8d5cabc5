package io.github.circdiag.certify;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An approximate right inverse R of a wide matrix, from Householder's LQ decomposition in doubles. Nothing is assumed
 * of its accuracy: {@link #defect} measures it, with every rounding error.
 */
final class RightInverse {
    /** Covers the rounding of sums of fewer than 10⁶ moduli. */
    private static final double UPWARD = 1 + 1e-9;

    /** Covers all that underflow can lose. */
    private static final double TINY = 1e-100;

    private final List<SplitVector> columns;
    private final double norm;

    /** Takes rows of one length, which is at least their number. A singular matrix gives no finite norm. */
    RightInverse(List<SplitVector> rows) {
        // Reflecting the conjugate rows is a QR decomposition of the adjoint.
        List<SplitVector> work = Lists.map(rows, SplitVector::conjugate);
        List<DoubleComplex> diagonal = Lists.tabulate(work.size(), k -> triangulate(work, k));
        columns = IntStream.range(0, work.size())
                .parallel()
                .mapToObj(j -> column(work, diagonal, j))
                .toList();
        double[] sums = new double[columns.get(0).size()];
        columns.forEach(column -> Arrays.setAll(sums, t -> sums[t] + column.abs(t)));
        norm = Arrays.stream(sums).max().orElseThrow() * UPWARD + TINY;
    }

    /** Turns the tail of vector k into a reflector of length √2, applies it to the later ones, and returns the pivot. */
    private static DoubleComplex triangulate(List<SplitVector> work, int k) {
        SplitVector v = work.get(k);
        double length = Math.sqrt(v.dot(v, true, k, v.size()).re());
        DoubleComplex pivot = DoubleComplex.polar(-length, v.get(k).angle());
        double scale = 1 / Math.sqrt(length * (length + v.abs(k)));
        v.set(k, DOUBLE.subtract(v.get(k), pivot));
        for (int t = k; t < v.size(); t++) {
            v.re[t] *= scale;
            v.im[t] *= scale;
        }
        work.subList(k + 1, work.size()).parallelStream().forEach(later -> reflect(later, v, k));
        return pivot;
    }

    private static void reflect(SplitVector x, SplitVector reflector, int from) {
        x.add(DOUBLE.negate(x.dot(reflector, true, from, x.size())), reflector, from);
    }

    /** Returns the shortest solution for the j-th unit vector. */
    private static SplitVector column(List<SplitVector> work, List<DoubleComplex> diagonal, int j) {
        SplitVector x = new SplitVector(work.get(0).size());
        for (int k = j; k < work.size(); k++) {
            DoubleComplex rest = DOUBLE.subtract(DOUBLE.of(k == j ? 1 : 0), x.dot(work.get(k), true, j, k));
            DoubleComplex pivot = diagonal.get(k);
            x.set(k, DOUBLE.multiply(rest, DoubleComplex.polar(1 / pivot.abs(), pivot.angle())));
        }
        for (int k = work.size() - 1; k >= 0; k--) {
            reflect(x, work.get(k), k);
        }
        return x;
    }

    /** Returns a bound on the largest sum of moduli in a row of R, which may be infinite or NaN. */
    double norm() {
        return norm;
    }

    /** Returns R times a vector, roughly. */
    SplitVector apply(List<DoubleComplex> vector) {
        SplitVector sum = new SplitVector(columns.get(0).size());
        IntStream.range(0, vector.size()).forEach(j -> sum.add(vector.get(j), columns.get(j), 0));
        return sum;
    }

    /** Bounds ‖I − JR‖ in the maximum norm, for every J whose row i is within errors[i] of the given one, in sum. */
    double defect(List<SplitVector> rows, double[] errors) {
        return IntStream.range(0, rows.size())
                .parallel()
                .mapToDouble(i -> {
                    SplitVector row = rows.get(i);
                    double sum = 0;
                    for (int j = 0; j < columns.size(); j++) {
                        DoubleComplex entry = row.dot(columns.get(j), false, 0, row.size());
                        sum += Math.abs(entry.re() - (i == j ? 1 : 0)) + Math.abs(entry.im());
                    }
                    return (sum + noise(row, errors[i])) * UPWARD;
                })
                .max()
                .orElseThrow();
    }

    /** Returns the part of {@link #defect} that is due to rounding and to the errors, which no better R would avoid. */
    double noise(SplitVector row, double error) {
        return (SplitVector.dotError(row.size()) * row.sumOfModuli() + error + TINY) * norm + TINY;
    }
}
