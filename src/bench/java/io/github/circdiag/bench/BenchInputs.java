package io.github.circdiag.bench;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded inputs, the same for us and for the peers. */
final class BenchInputs {
    private BenchInputs() {}

    static ComplexMatrix gaussian(int n, long seed) {
        return new ComplexMatrix(n, n, ComplexVector.ofInterleaved(normals(2 * n * n, seed)));
    }

    /** Returns a uniformly random unitary matrix. */
    static ComplexMatrix unitary(int n) {
        return new ComplexMatrix(
                n, n, ComplexVector.ofInterleaved(new ComplexSvd(n, normals(2 * n * n, 1)).polarFactor()));
    }

    static double[] normals(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[count];
        Arrays.setAll(values, k -> random.nextGaussian());
        return values;
    }

    static List<DoubleComplex> vector(int n, double mean, RandomGenerator random) {
        return Lists.tabulate(n, k -> new DoubleComplex(mean + random.nextGaussian(), random.nextGaussian()));
    }

    /** Returns the coefficients of a system (4.7), one equation after another. */
    static List<List<DoubleComplex>> band(int n) {
        SplittableRandom random = new SplittableRandom(1);
        return Lists.tabulate(n, column -> vector(n, 0, random));
    }

    /** Returns a CSV table of Gaussian predictors and a response, to nine decimals. */
    static String table(int rows, int predictors) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder();
        IntStream.range(0, predictors).forEach(j -> text.append('x').append(j).append(','));
        text.append("y\n");
        for (int k = 1; k <= rows * (predictors + 1); k++) {
            text.append(BigDecimal.valueOf(Math.round(1e9 * random.nextGaussian()), 9)
                    .toPlainString());
            text.append(k % (predictors + 1) == 0 ? '\n' : ',');
        }
        return text.toString();
    }
}
