package io.github.circdiag.factor.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Factor;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalEquationsTest {
    private static final double STEP = 1e-6;

    /** With r = J·d by finite differences, the equations must give a step with the same effect as d. */
    @ParameterizedTest
    @CsvSource({
        "DIAGONAL, 1, 1e-13",
        "CIRCULANT, 1, 1e-13",
        "DIAGONAL, 2, 1e-13",
        "CIRCULANT, 2, 1e-13",
        "DIAGONAL, 1, 1e-18",
        "CIRCULANT, 2, 1e-18"
    })
    void undoAChangeOfThePoint(Factor.Type first, int parts, double damping) {
        LogSpectrumProduct chain = new LogSpectrumProduct(5, 4, first);
        SplittableRandom random = new SplittableRandom(1);
        double[] point = random.doubles((long) parts * chain.size(), -0.7, 0.7).toArray();
        double[] change =
                derivative(chain, point, random.doubles(point.length, -1, 1).toArray());
        try (GaussNewtonSystem equations = new GaussNewtonSystem(chain, point.length)) {
            assertThat(equations.factor(point, damping, 0)).isTrue();
            double[] step = equations.solve(equations.project(change));
            assertThat(derivative(chain, point, step)).containsExactly(change, within(1e-6));
        }
    }

    private static double[] derivative(LogSpectrumProduct chain, double[] point, double[] direction) {
        double[] ahead = chain.product(RealArrays.plus(point, STEP, direction));
        double[] behind = chain.product(RealArrays.plus(point, -STEP, direction));
        return RealArrays.times(0.5 / STEP, RealArrays.plus(ahead, -1, behind));
    }
}
