package io.github.circdiag.factor.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.RealArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LbfgsTest {
    @Test
    void endsOnAQuadraticAfterAsManyStepsAsItHasCurvatures() {
        double[] last = new double[12];
        Lbfgs search = new Lbfgs(
                (x, gradient) -> {
                    System.arraycopy(x, 0, last, 0, x.length);
                    Arrays.setAll(gradient, k -> (2 + k % 3) * (x[k] - 0.3));
                    return RealArrays.dot(
                                    gradient, Arrays.stream(x).map(v -> v - 0.3).toArray())
                            / 2;
                },
                new double[12],
                2);
        for (int step = 0; step < 3; step++) {
            assertThat(search.step()).isTrue();
        }
        search.refresh();
        assertThat(last).containsOnly(new double[] {0.3}, within(1e-12));
    }

    @Test
    void followsRosenbrocksValley() {
        double[] lowest = {1};
        Lbfgs search = new Lbfgs(
                (x, gradient) -> {
                    double off = x[1] - x[0] * x[0];
                    gradient[0] = 2 * (x[0] - 1) - 400 * x[0] * off;
                    gradient[1] = 200 * off;
                    double value = (x[0] - 1) * (x[0] - 1) + 100 * off * off;
                    lowest[0] = Math.min(lowest[0], value);
                    return value;
                },
                new double[] {-1.2, 1},
                4);
        IntStream.range(0, 80).forEach(step -> search.step());
        assertThat(lowest[0]).isLessThan(1e-20);
    }
}
