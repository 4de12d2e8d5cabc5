package io.github.circdiag;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of long work says how far it has come, and its estimate of the whole is not far off. */
class LongWorkProgressTest {
    private final Map<String, Double> reached = Collections.synchronizedMap(new HashMap<>());
    private final Progress progress =
            (stage, done, total) -> reached.merge(stage.replaceFirst(",.*", ""), (double) done / total, Math::max);
    private final SplittableRandom random = new SplittableRandom(1);

    private ComplexVector vector(int size) {
        return ComplexVector.ofReal(random.doubles(size, 1, 2).toArray());
    }

    private void assertReached(String... stages) {
        assertThat(stages)
                .allSatisfy(stage -> assertThat(reached.get(stage)).as(stage).isBetween(0.6, 1.0));
    }

    @Test
    void fits() {
        Fitter fitter = new Fitter().withProgress(progress);
        List<String> names = Lists.tabulate(30, j -> "x" + j);
        List<ComplexVector> columns = Lists.tabulate(30, j -> vector(60));
        fitter.linear(names, columns, vector(60));
        fitter.withSigma(vector(60)).linear(names, columns, vector(60));
        fitter.polynomial("t", vector(60), vector(60), 2);
        assertReached("inner products", "rank", "QR", "weighted sums", "elimination", "sums of powers");
    }

    @Test
    void interpolation() {
        new Interpolator().withProgress(progress).through(vector(70), vector(70));
        assertReached("coefficients", "residual");
    }

    @Test
    void systems() {
        double[][] rows = new double[6][];
        Arrays.setAll(rows, i -> random.doubles(6, 1, 2).toArray());
        Solver solver = new Solver().withProgress(progress).withDigits(5);
        solver.system(ComplexMatrix.ofReal(rows));
        assertReached("determinant");
        reached.clear();
        solver.direct(ComplexMatrix.ofReal(rows));
        assertReached("determinant");
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 1024})
    void convolutions(int n) {
        new Convolver().withProgress(progress).withDigits(5).convolve(vector(n), vector(n));
        assertReached("transforms");
        reached.clear();
        new Convolver().withProgress(progress).deconvolve(vector(n), vector(n));
        assertReached("transforms");
    }
}
