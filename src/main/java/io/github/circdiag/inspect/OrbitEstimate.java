package io.github.circdiag.inspect;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.sparse.UnitaryOrbit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What doubles can say about the unitary orbit (2.2): a proof that a matrix is outside, or a sign that it is near. */
final class OrbitEstimate {
    private static final int MAX_SVD = 128;

    /** The relative distance that counts as rounding. */
    private static final double ROUNDING = 1e-11;

    private final int n;
    private final ComplexVector entries;

    /** A power of two that brings the largest entry to about 1, or 0 if the entries are beyond the range for that. */
    private final double scale;

    private final List<DoubleComplex> probe;

    OrbitEstimate(ComplexMatrix matrix) {
        n = matrix.rows();
        entries = matrix.entries();
        double largest = Log10.largest(entries);
        scale = Math.abs(largest) < 200 ? Math.scalb(1.0, -(int) (largest / Log10.OF_TWO)) : 0;
        SplittableRandom random = new SplittableRandom(Seeds.DEFAULT);
        probe = Lists.tabulate(n, k -> DoubleComplex.polar(1, random.nextDouble(2 * Math.PI)));
    }

    /**
     * Returns whether (AA*·A*A − A*A·AA*)v is too large to be rounding. With u = 2⁻⁵³, each of the eight products errs
     * by at most 4(n + 2)u·‖A‖·‖x‖, with Frobenius's norm and the rounding of A included. The bound is twice their sum.
     */
    boolean refutes() {
        if (scale == 0) {
            return false;
        }
        double squares = IntStream.range(0, n * n)
                .mapToDouble(k -> Math.pow(entry(k).abs(), 2))
                .sum();
        double bound = 64 * (n + 2) * 0x1p-53 * squares * squares * Math.sqrt(n);
        return distance(outer(inner(probe)), inner(outer(probe))) > bound;
    }

    /** Returns how the matrix is in the orbit up to rounding, if it seems to be. This is no proof. */
    Optional<String> nearly() {
        if (scale == 0) {
            return Optional.empty();
        }
        List<DoubleComplex> outer = outer(probe);
        if (distance(outer, inner(probe)) < ROUNDING * distance(outer, Collections.nCopies(n, DOUBLE.zero()))) {
            return Optional.of("normal up to rounding, by a test in doubles");
        }
        if (n > MAX_SVD) {
            return Optional.empty();
        }
        Matrix<DoubleComplex> rounded = Matrix.of(DOUBLE, n, n, (i, j) -> entry(i * n + j));
        try {
            return UnitaryOrbit.recover(DOUBLE, rounded)
                    .filter(found -> found.toMatrix().log10ErrorFrom(rounded) < Math.log10(ROUNDING))
                    .map(found -> "up to rounding, by a singular value decomposition in doubles");
        } catch (UndecidedException closeValues) {
            return Optional.empty();
        }
    }

    private DoubleComplex entry(int k) {
        return new DoubleComplex(scale * entries.real(k), scale * entries.imaginary(k));
    }

    private List<DoubleComplex> outer(List<DoubleComplex> x) {
        return times(false, times(true, x));
    }

    private List<DoubleComplex> inner(List<DoubleComplex> x) {
        return times(true, times(false, x));
    }

    private List<DoubleComplex> times(boolean adjoint, List<DoubleComplex> x) {
        double[] re = new double[n];
        double[] im = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                DoubleComplex entry = entry(i * n + j);
                DoubleComplex term = DOUBLE.multiply(adjoint ? DOUBLE.conjugate(entry) : entry, x.get(adjoint ? i : j));
                re[adjoint ? j : i] += term.re();
                im[adjoint ? j : i] += term.im();
            }
        }
        return Lists.tabulate(n, k -> new DoubleComplex(re[k], im[k]));
    }

    private double distance(List<DoubleComplex> x, List<DoubleComplex> y) {
        return IntStream.range(0, n)
                .mapToDouble(k -> DOUBLE.subtract(x.get(k), y.get(k)).abs())
                .reduce(0, Math::hypot);
    }
}
