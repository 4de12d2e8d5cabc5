package io.github.circdiag.factor.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Factor;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisfitTest {
    @ParameterizedTest
    @CsvSource({
        "6, 6, 5, DIAGONAL, true",
        "6, 6, 4, CIRCULANT, true",
        "7, 3, 4, DIAGONAL, true",
        "6, 6, 5, CIRCULANT, false",
        "7, 3, 4, DIAGONAL, false",
        "70, 70, 3, DIAGONAL, true",
        "70, 67, 2, CIRCULANT, false"
    })
    void theGradientIsThatOfTheValueAndTheResidualThatOfTheProduct(
            int n, int columns, int count, Factor.Type first, boolean unitary) {
        LogSpectrumProduct chain = new LogSpectrumProduct(n, columns, count, first);
        double[] target =
                Fixtures.block(Fixtures.unitary(n, 1), n, columns).entries().toInterleaved();
        SplittableRandom random = new SplittableRandom(1);
        Misfit misfit = new Misfit(chain, target, unitary);
        misfit.setPenalty(0.3, centered(n, 2 * count, random));
        double[] point = centered(n, (unitary ? 1 : 2) * count, random);
        double[] direction = centered(n, (unitary ? 1 : 2) * count, random);
        double[] gradient = new double[point.length];
        double ahead = misfit.evaluate(RealArrays.plus(point, 1e-5, direction), gradient);
        double behind = misfit.evaluate(RealArrays.plus(point, -1e-5, direction), gradient);
        misfit.evaluate(point, gradient);
        assertThat(RealArrays.dot(gradient, direction)).isCloseTo((ahead - behind) / 2e-5, within(1e-5));

        double[] scaled = new double[point.length];
        misfit.scaled(point, scaled);
        double distance = RealArrays.norm(RealArrays.plus(chain.padded(target), -1, chain.product(scaled)));
        assertThat(misfit.residual()).isCloseTo(distance / Math.sqrt(columns), within(1e-12));
    }

    @Test
    void phasorsAreGoodToRounding() {
        double[] parts = new double[2];
        new SplittableRandom(1).doubles(2000, -50, 50).forEach(angle -> {
            Phasors.set(parts, 0, 2, angle);
            assertThat(parts).containsExactly(new double[] {2 * Math.cos(angle), 2 * Math.sin(angle)}, within(1.2e-15));
        });
    }

    private static double[] centered(int n, int groups, SplittableRandom random) {
        return IntStream.range(0, groups)
                .mapToObj(k -> random.doubles(n, -0.7, 0.7).toArray())
                .flatMapToDouble(group -> {
                    double mean = Arrays.stream(group).sum() / n;
                    return Arrays.stream(group).map(x -> x - mean);
                })
                .toArray();
    }
}
