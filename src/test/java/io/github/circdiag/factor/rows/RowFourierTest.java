package io.github.circdiag.factor.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.classic.DoubleFourier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowFourierTest {
    /** The sizes cover every radix up to 13, repeated odd ones, and Bluestein's method. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 9, 12, 13, 30, 45, 64, 110, 143, 211, 422})
    void agreesWithTheClassicalTransform(int n) {
        SplittableRandom random = new SplittableRandom(n);
        RowFourier fourier = RowFourier.of(n);
        assertThat(fourier instanceof BluesteinRows).isEqualTo(n % 211 == 0);
        int width = 3;
        RowBlock block = fourier.newBlock(width);
        double[][] columns = new double[width][];
        Arrays.setAll(columns, j -> random.doubles(2L * n, -1, 1).toArray());
        for (int k = 0; k < n * width; k++) {
            block.real(k % n)[k / n] = columns[k / n][2 * (k % n)];
            block.imaginary(k % n)[k / n] = columns[k / n][2 * (k % n) + 1];
        }
        for (int variant = 0; variant < 4; variant++) {
            double[] mask =
                    random.doubles(2L * n, -1, 1).map(x -> x / Math.sqrt(n)).toArray();
            boolean conjugate = variant % 2 == 1;
            boolean inverse = variant >= 2;
            fourier.transform(block, mask, conjugate, inverse);
            for (int j = 0; j < width; j++) {
                columns[j] = classical(columns[j], mask, conjugate ? -1 : 1, inverse);
                int column = j;
                double[] found = IntStream.range(0, 2 * n)
                        .mapToDouble(p -> (p % 2 == 0 ? block.real(p / 2) : block.imaginary(p / 2))[column])
                        .toArray();
                assertThat(found).containsExactly(columns[j], within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 12, 24, 32, 64, 80})
    void pairingLevelsChangesNoBit(int n) {
        double[] mask = new SplittableRandom(n).doubles(2L * n, -1, 1).toArray();
        List<RowBlock> blocks = Lists.map(List.of(false, true), paired -> {
            RowFourier fourier = new MixedRadixRows(n, paired);
            RowBlock block = fourier.newBlock(n);
            block.setIdentity(0);
            fourier.transform(block, mask, false, false);
            return block;
        });
        for (int i = 0; i < n; i++) {
            assertThat(blocks.get(1).real(i)).isEqualTo(blocks.get(0).real(i));
            assertThat(blocks.get(1).imaginary(i)).isEqualTo(blocks.get(0).imaginary(i));
        }
    }

    private static double[] classical(double[] x, double[] mask, int sign, boolean inverse) {
        double[] y = new double[x.length];
        for (int p = 0; p < x.length; p += 2) {
            y[p] = x[p] * mask[p] - sign * x[p + 1] * mask[p + 1];
            y[p + 1] = x[p + 1] * mask[p] + sign * x[p] * mask[p + 1];
        }
        int n = x.length / 2;
        if (inverse) {
            new DoubleFourier(n).inverse(y);
        } else {
            new DoubleFourier(n).forward(y);
        }
        return RealArrays.times(inverse ? n : 1, y);
    }
}
