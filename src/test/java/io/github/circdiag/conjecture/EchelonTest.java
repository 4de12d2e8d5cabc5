package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.lapack.Grid;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EchelonTest {
    private static final PrimeField FIELD = new PrimeField(Residues.PRIME);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithPlainEliminationOnSparseMatrices(boolean blas) {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            int sparsity = random.nextInt(1, 50);
            Matrix<Long> a = Matrix.of(
                    FIELD,
                    random.nextInt(0, 75),
                    random.nextInt(1, 75),
                    (i, j) -> random.nextInt(sparsity) == 0 ? FIELD.of(random.nextInt(-2, 3)) : 0);
            assertRankAndKernel(a.rows(), a.columns(), a::get, blas, Elimination.rank(a));
        }
    }

    /** A product of unit triangular factors has a known rank. Every height of panel occurs. */
    @ParameterizedTest
    @CsvSource({"150, 160, 101, false", "450, 430, 427, true", "140, 1510, 135, true"})
    void findsTheRankOfADenseProduct(int rows, int columns, int rank, boolean blas) {
        RandomGenerator random = new SplittableRandom(2);
        long[][] left = unitTriangular(rows, rank, random);
        long[][] right = unitTriangular(columns, rank, random);
        Collections.shuffle(Arrays.asList(left), new Random(3));
        long[][] product = new long[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                for (int t = 0; t < rank; t++) {
                    product[i][j] += left[i][t] * right[j][t];
                }
            }
        }
        assertRankAndKernel(rows, columns, (i, j) -> FIELD.of(product[i][j]), blas, rank);
    }

    @Test
    void refusesASizeBeyondItsExactRange() {
        Grid huge = (Grid) Proxy.newProxyInstance(
                Grid.class.getClassLoader(),
                new Class<?>[] {Grid.class},
                (grid, method, arguments) -> Echelon.MAX_RANK + 1);
        assertThatThrownBy(() -> Echelon.of(huge)).hasMessageContaining("exactly");
    }

    private static long[][] unitTriangular(int rows, int columns, RandomGenerator random) {
        long[][] matrix = new long[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int t = 0; t <= Math.min(i, columns - 1); t++) {
                matrix[i][t] = t == i ? 1 : random.nextInt(Residues.PRIME);
            }
        }
        return matrix;
    }

    private static void assertRankAndKernel(int rows, int columns, Matrix.Entries<Long> a, boolean blas, int rank) {
        try (Grid grid = blas ? Grid.fastest(rows, columns) : Grid.plain(rows, columns)) {
            for (int i = 0; i < rows; i++) {
                int row = i;
                grid.write(
                        i,
                        0,
                        IntStream.range(0, columns)
                                .mapToDouble(j -> a.at(row, j).doubleValue())
                                .toArray(),
                        columns);
            }
            Echelon echelon = Echelon.of(grid);
            assertThat(echelon.rank()).isEqualTo(rank);
            List<double[]> kernel = echelon.kernel();
            assertThat(kernel).hasSize(columns - rank).doesNotHaveDuplicates();
            for (double[] x : kernel.subList(0, Math.min(3, kernel.size()))) {
                assertThat(x).contains(1);
                assertThat(IntStream.range(0, rows)
                                .mapToLong(i -> IntStream.range(0, columns)
                                        .mapToLong(j -> a.at(i, j) * (long) x[j])
                                        .sum()))
                        .allMatch(sum -> sum % Residues.PRIME == 0);
            }
        }
    }
}
