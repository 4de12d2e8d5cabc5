package io.github.circdiag.solve;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.structure.shift.Band;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The solutions of (4.7) in which some x is zero, exactly.
 *
 * <p>If x[c] = 0, then equation c says that the main diagonal has a zero at c. Such zeros of x cut the cycle into
 * segments whose equations share no unknown. With x[i] = y[i+1]/y[i], those of a segment are triangular and linear in
 * y, and need a solution with no zero. If the segment passes another zero of the diagonal, they also have one that ends
 * there, and so a family. Hence the only candidate for an isolated solution is zero wherever the diagonal is.
 */
final class CutCycle {
    private final Band<GaussianRational> band;
    private final Field<GaussianRational> field = new MeteredField(SolverLog.EXACT_WORK);
    private final int n;

    /** For each zero of the diagonal, the lengths of the solvable segments that end there. */
    private final List<BitSet> lengths;

    private final List<GaussianRational> x;

    /** @throws UndecidedException at the limit on work */
    CutCycle(Band<GaussianRational> band) {
        this.band = band;
        n = band.size();
        x = new ArrayList<>(Collections.nCopies(n, QI.zero()));
        lengths = Lists.tabulate(n, end -> isCut(end) ? segments(end) : new BitSet());
    }

    private boolean isCut(int c) {
        return QI.isZero(band.get(0, Math.floorMod(c, n)));
    }

    private int shortest(int end) {
        return IntStream.rangeClosed(1, n)
                .filter(length -> isCut(end - length))
                .findFirst()
                .orElseThrow();
    }

    /** Grows a segment backward, with a basis of its solutions. Entry k of a vector is y[end − k]. */
    private BitSet segments(int end) {
        BitSet solvable = new BitSet();
        List<List<GaussianRational>> basis = List.of();
        for (int length = 1; length <= n; length++) {
            basis = extended(basis, Math.floorMod(end + 1 - length, n), length);
            List<List<GaussianRational>> vectors = basis;
            if (IntStream.range(0, length).anyMatch(k -> vectors.stream().allMatch(y -> QI.isZero(y.get(k))))) {
                break;
            }
            if (isCut(end - length)) {
                if (solvable.isEmpty()) {
                    for (int k = 1; k < length; k++) {
                        x.set(
                                Math.floorMod(end - k, n),
                                field.divide(
                                        basis.get(0).get(k - 1), basis.get(0).get(k)));
                    }
                }
                solvable.set(length);
            }
        }
        return solvable;
    }

    /** Adds equation c. It gives y[c], or else leaves that free and binds the rest. */
    private List<List<GaussianRational>> extended(List<List<GaussianRational>> basis, int c, int length) {
        List<GaussianRational> sums = Lists.map(
                basis,
                y -> field.sum(Lists.tabulate(
                        Math.min(band.degree(), length - 1),
                        k -> field.multiply(band.get(k + 1, c), y.get(length - 2 - k)))));
        if (!isCut(c)) {
            return Lists.tabulate(
                    basis.size(), v -> appended(basis.get(v), field.negate(field.divide(sums.get(v), band.get(0, c)))));
        }
        int pivot = IntStream.range(0, sums.size())
                .filter(v -> !QI.isZero(sums.get(v)))
                .findFirst()
                .orElse(-1);
        List<List<GaussianRational>> result = new ArrayList<>();
        for (int v = 0; v < basis.size(); v++) {
            List<GaussianRational> y = basis.get(v);
            if (QI.isZero(sums.get(v))) {
                result.add(appended(y, QI.zero()));
            } else if (v != pivot) {
                GaussianRational ratio = field.divide(sums.get(v), sums.get(pivot));
                result.add(appended(
                        Lists.tabulate(
                                y.size(),
                                k -> field.subtract(
                                        y.get(k),
                                        field.multiply(ratio, basis.get(pivot).get(k)))),
                        QI.zero()));
            }
        }
        result.add(appended(Collections.nCopies(length - 1, QI.zero()), QI.one()));
        return result;
    }

    private static List<GaussianRational> appended(List<GaussianRational> y, GaussianRational last) {
        List<GaussianRational> longer = new ArrayList<>(y);
        longer.add(last);
        return longer;
    }

    /** Returns whether solvable segments fill the cycle, with one of them passing a zero of the diagonal. */
    boolean hasFamily() {
        return IntStream.range(0, n).filter(this::isCut).anyMatch(end -> {
            BitSet filled = (BitSet) lengths.get(end).clone();
            filled.clear(shortest(end));
            for (int done = filled.nextSetBit(0); done >= 0 && done < n; done = filled.nextSetBit(done + 1)) {
                for (int length : Lists.cyclic(lengths, end - done).stream().toArray()) {
                    filled.set(done + length);
                }
            }
            return filled.get(n);
        });
    }

    /** Returns the solution that is zero exactly where the main diagonal is, if there is one. */
    Optional<List<GaussianRational>> solution() {
        boolean solvable = IntStream.range(0, n)
                .filter(this::isCut)
                .noneMatch(end -> lengths.get(end).isEmpty());
        return solvable ? Optional.of(List.copyOf(x)) : Optional.empty();
    }

    /** Its Jacobian is triangular, and can vanish on the diagonal only where equation c is x[c] times a sum. */
    boolean isSimple() {
        return IntStream.range(0, n).filter(this::isCut).noneMatch(c -> {
            GaussianRational sum = QI.zero();
            for (int k = band.degree(); k > 0; k--) {
                sum = field.add(band.get(k, c), field.multiply(Lists.cyclic(x, c + k), sum));
            }
            return QI.isZero(sum);
        });
    }
}
