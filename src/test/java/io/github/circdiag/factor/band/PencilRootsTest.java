package io.github.circdiag.factor.band;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;

class PencilRootsTest {
    private static final ApfloatField FIELD = new ApfloatField(40);

    @Test
    void thePencilGivesTheSolutionsThatTheFieldSolverGives() {
        Matrix<DoubleComplex> matrix = gaussian(6);
        List<double[]> fast = PencilRoots.central(band(matrix, 4));
        List<List<Apcomplex>> wanted = solutions(matrix, 4);
        assertThat(fast).hasSameSizeAs(wanted).hasSize(4);
        for (List<Apcomplex> solution : wanted) {
            assertThat(fast).filteredOn(x -> error(x, solution) < -10).hasSize(1);
        }
    }

    @Test
    void theSweepsFindTheLargestAndTheSmallestRoot() {
        Matrix<DoubleComplex> matrix = gaussian(9);
        List<List<Apcomplex>> wanted = new ArrayList<>(solutions(matrix, 2));
        wanted.sort(Comparator.comparingDouble(x -> FIELD.log10Abs(FIELD.product(x))));
        assertThat(error(ExtremeRoots.find(band(matrix, 2), false, new SplittableRandom(1)), wanted.get(0)))
                .isLessThan(-6);
        assertThat(error(ExtremeRoots.find(band(matrix, 2), true, new SplittableRandom(1)), wanted.get(1)))
                .isLessThan(-6);
    }

    @Test
    void polishingRestoresARootAndRefusesAWildGuess() {
        Matrix<DoubleComplex> matrix = gaussian(6);
        List<Apcomplex> solution = solutions(matrix, 5).get(0);
        double[] guess = FIELD.toVector(solution).toInterleaved();
        guess[3] += 1e-4;
        try (Polisher polisher = new Polisher(6)) {
            assertThat(error(polisher.polish(band(matrix, 5), guess).orElseThrow(), solution))
                    .isLessThan(-13);
            guess[0] = Double.NaN;
            assertThat(polisher.polish(band(matrix, 5), guess)).isEmpty();
        }
    }

    private static Matrix<DoubleComplex> gaussian(int n) {
        SplittableRandom random = new SplittableRandom(3);
        return Matrix.of(
                DoubleField.DOUBLE, n, n, (i, j) -> new DoubleComplex(random.nextGaussian(), random.nextGaussian()));
    }

    private static DoubleBand band(Matrix<DoubleComplex> matrix, int degree) {
        return DoubleBand.of(DoubleField.DOUBLE, Band.of(matrix, degree));
    }

    private static List<List<Apcomplex>> solutions(Matrix<DoubleComplex> matrix, int degree) {
        return new ShiftSystem<>(Band.of(matrix.map(FIELD, z -> FIELD.of(z.re(), z.im())), degree)).solutions(FIELD);
    }

    private static double error(double[] x, List<Apcomplex> wanted) {
        return Matrix.ofColumn(FIELD, FIELD.of(ComplexVector.ofInterleaved(x)))
                .log10ErrorFrom(Matrix.ofColumn(FIELD, wanted));
    }
}
