package io.github.circdiag.factor.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DescentTest {
    private final LogSpectrumProduct chain = new LogSpectrumProduct(6, 8, Factor.Type.CIRCULANT);
    private final ComplexMatrix matrix = Fixtures.unitary(6, 1);
    private final double[] start = chain.randomPhases(new SplittableRandom(1));

    @Test
    void endsAtFactorsOfTheTarget() {
        Descent.Result end = run(100, Progress.NONE);
        assertThat(end.converged()).isTrue();
        assertThat(Fixtures.log10Residual(matrix, chain.factors(end.point()))).isLessThan(-13);
    }

    @Test
    void stopsAtItsBudgetAndReportsTheResidualThere() {
        List<Long> steps = new ArrayList<>();
        Descent.Result end = run(3, (stage, done, total) -> steps.add(done));
        assertThat(steps).containsExactly(0L, 1L, 2L);
        assertThat(end.converged()).isFalse();
        assertThat(Math.log10(end.residual()))
                .isCloseTo(Fixtures.log10Residual(matrix, chain.factors(end.point())), within(1e-9));
    }

    @Test
    void andersonSolvesALinearSystemOnWhichPlainIterationDiverges() {
        Anderson anderson = new Anderson();
        double[] x = new double[2];
        for (int step = 0; step < 3; step++) {
            x = anderson.next(x, new double[] {7 - 5 * x[0] - x[1], -5 - x[0] + 3 * x[1]});
        }
        assertThat(x).containsExactly(new double[] {1, 2}, within(1e-12));
    }

    private Descent.Result run(int steps, Progress progress) {
        return Descent.run(
                chain, matrix.entries().toInterleaved(), start, new Descent.Budget(steps, 20, 20), progress, "test");
    }
}
