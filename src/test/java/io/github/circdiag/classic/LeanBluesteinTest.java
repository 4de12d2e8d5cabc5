package io.github.circdiag.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeanBluesteinTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 6, 7, 15, 17, 18, 50, 1021, 46_349})
    void agreesWithTheLibrary(int n) {
        double[] x = new SplittableRandom(n).doubles(2L * n, -1, 1).toArray();
        double[] wanted = x.clone();
        new DoubleFourier(n, false).forward(wanted);
        double[] found = x.clone();
        DoubleFourier lean = new DoubleFourier(n, true);

        lean.forward(found);
        assertThat(distance(found, wanted)).isLessThan(1e-14 * Math.sqrt(n));
        lean.inverse(found);
        assertThat(distance(found, x)).isLessThan(1e-14);
    }

    static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Math.abs(a[k] - b[k]))
                .max()
                .orElseThrow();
    }
}
