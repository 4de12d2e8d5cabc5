package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ComplexLuTest {
    /** From n = 100 OpenBLAS factors on several threads, with a deep recursion. */
    @Test
    void aLargeSystemIsSolvedFromAThreadWithASmallStack() throws InterruptedException {
        int n = 300;
        double[] b = new double[2 * n];
        Thread thread = new Thread(
                null,
                () -> {
                    SplittableRandom random = new SplittableRandom(1);
                    try (ComplexLu lu = new ComplexLu(n)) {
                        for (int column = 0; column < n; column++) {
                            double[] values = random.doubles(2L * n).toArray();
                            lu.setColumn(column, values);
                            Arrays.setAll(b, k -> b[k] + values[k]);
                        }
                        lu.factor();
                        lu.solve(b);
                    }
                },
                "small",
                1 << 20);
        thread.start();
        thread.join();
        double[] ones = new double[2 * n];
        Arrays.setAll(ones, k -> 1 - k % 2);
        assertThat(b).containsExactly(ones, within(1e-8));
    }

    @Test
    void aZeroPivotIsReported() {
        try (ComplexLu lu = new ComplexLu(2)) {
            lu.setColumn(0, new double[] {1, 0, 2, 0});
            lu.setColumn(1, new double[] {2, 0, 4, 0});
            assertThat(lu.factor()).isFalse();
            assertThat(lu.pivotModuli()).containsExactly(2, 0);
        }
    }
}
