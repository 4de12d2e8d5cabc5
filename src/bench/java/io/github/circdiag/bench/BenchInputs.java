package io.github.circdiag.bench;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.classic.DoubleFourier;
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

    /** Returns uniformly random orthonormal columns: a unitary matrix, if there are as many as rows. */
    static ComplexMatrix isometry(int rows, int columns) {
        double[] parts = new ComplexSvd(rows, columns, normals(2 * rows * columns, 1)).polarFactor();
        return new ComplexMatrix(rows, columns, ComplexVector.ofInterleaved(parts));
    }

    /**
     * Returns a model of a measured multimode fibre: modes that mix fully, and whose gains fall evenly by a third, but for
     * the last twentieth, which fall on to a sixth.
     */
    static ComplexMatrix fibre(int n) {
        double[] parts = normals(2 * n * n, 2);
        DoubleFourier fourier = new DoubleFourier(n);
        double[] unitary = new ComplexSvd(n, parts).polarFactor();
        for (int i = 0; i < n; i++) {
            double[] row = Arrays.copyOfRange(unitary, 2 * n * i, 2 * n * (i + 1));
            for (int p = 0; p < row.length; p++) {
                int mode = p / 2;
                double place = (mode + 1.0) / n;
                row[p] *= 1 - place / 3 - Math.max(0, 10 * (place - 0.95));
            }
            fourier.forward(row);
            System.arraycopy(row, 0, parts, 2 * n * i, 2 * n);
        }
        return new ComplexMatrix(n, n, ComplexVector.ofInterleaved(parts));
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
