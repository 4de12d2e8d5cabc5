package io.github.circdiag.factor.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.descent.Fixtures;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.UndecidedException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetMethodTest {
    private static final FactorOptions EMBED = FactorOptions.defaults().withEmbedding(true);

    @Test
    void spareFactorsMeetTheToleranceWithGentleModuli() {
        Factorization result = checked(Fixtures.gaussian(10, 1), EMBED.withFactors(16));
        assertThat(result.residual()).isLessThanOrEqualTo(new BigDecimal("1e-9"));
        assertThat(result.isApproximation()).isFalse();
        DoubleSummaryStatistics logs = Spectrum.of(result.factors()).stream()
                .flatMapToDouble(Spectrum::log10Moduli)
                .summaryStatistics();
        assertThat(logs.getMax() - logs.getMin()).isLessThan(1);
    }

    @Test
    void tooFewFactorsApproximateUnlessAToleranceWasChosen() {
        ComplexMatrix matrix = Fixtures.gaussian(8, 1);
        Factorization four = checked(matrix, EMBED.withFactors(4));
        assertThat(four.isApproximation()).isTrue();
        assertThat(four.residual())
                .isGreaterThan(checked(matrix, EMBED.withFactors(6)).residual());
        FactorOptions strict = EMBED.withFactors(4).withTolerance(1e-9);
        assertThatThrownBy(() -> Factorizer.factor(matrix, strict))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContainingAll("the best had", "at least 9");
        assertThat(Factorizer.factor(matrix, strict.withBestEffort(true))).isEqualTo(four);
    }

    @Test
    void itStopsAtALooseTolerance() {
        assertThat(checked(Fixtures.gaussian(8, 1), EMBED.withFactors(12).withTolerance(1e-3))
                        .residual())
                .isBetween(new BigDecimal("1e-4"), new BigDecimal("1e-3"));
    }

    @Test
    void oneFactorIsTheBetterOfTheTwoProjections() {
        // The diagonal leaves 1 of ‖A‖² = 18, and the nearest circulant leaves 5.
        ComplexMatrix matrix = ComplexMatrix.ofReal(new double[] {4, 1}, new double[] {0, 1});
        assertThat(checked(matrix, EMBED.withFactors(1)).residual()).isEqualByComparingTo("0.24");
    }

    @Test
    void aStructureTakesFewerAndAHardMatrixFallsToTheLinearMethod() {
        assertThat(checked(Fixtures.permutation(1, 2, 3, 0), EMBED.withFactors(6))
                        .factors())
                .hasSize(1);
        assertThat(checked(Fixtures.real(7, (i, j) -> 1.0 / (i + j + 1)), EMBED.withFactors(15))
                        .isApproximation())
                .isFalse();
    }

    @Test
    void aMatrixOfLowRankNeedsFewerFactorsThanAGenericOne() {
        ComplexMatrix rankTwo = Fixtures.real(12, (i, j) -> Math.sin(i * i + 3.0 * j * j * j));
        assertThat(checked(rankTwo, EMBED.withFactors(10)).isApproximation()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"9, 3", "3, 9", "5, 1", "1, 5"})
    void aBlockIsFactoredByEveryMethod(int rows, int columns) {
        ComplexMatrix matrix = Fixtures.block(Fixtures.gaussian(9, 1), rows, columns);
        int shorter = Math.min(rows, columns);
        for (FactorOptions options :
                List.of(EMBED, EMBED.withFactors(shorter + 3), EMBED.withMethod(FactorMethod.MINIMAL))) {
            Factorization result = checked(matrix, options);
            assertThat(result.residual()).isLessThanOrEqualTo(new BigDecimal("1e-9"));
            assertThat(result.block()).contains(new Factorization.Block(rows, columns));
            double[] unit = new double[columns];
            unit[columns - 1] = 1;
            assertThat(Factorizer.apply(result, ComplexVector.ofReal(unit)).toInterleaved())
                    .containsExactly(matrix.column(columns - 1).toInterleaved(), within(1e-7));
        }
        assertThat(checked(matrix, EMBED.withMethod(FactorMethod.MINIMAL)).factors())
                .hasSizeLessThanOrEqualTo(shorter + 2);
    }

    @Test
    void aZeroBlockTakesOneFactor() {
        assertThat(Factorizer.factor(ComplexMatrix.ofReal(new double[3]), EMBED.withFactors(4))
                        .factors())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "6, 2", "2, 6"})
    void digitsWorkWhereTheJacobianFits(int rows, int columns) {
        ComplexMatrix matrix = Fixtures.block(Fixtures.gaussian(6, 2), rows, columns);
        Factorization result = checked(matrix, EMBED.withFactors(8).withDigits(40));
        assertThat(result.residual()).isLessThan(new BigDecimal("1e-40"));
        assertThat(result.explanation()).doesNotContain("linear");
        assertThatThrownBy(
                        () -> Factorizer.factor(matrix, EMBED.withFactors(9000).withDigits(40)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Jacobian");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e307, 1e-312})
    void anyScaleWorks(double scale) {
        assertThat(checked(Fixtures.weighted(Fixtures.gaussian(5, 1), (i, j) -> scale), EMBED.withFactors(8))
                        .isApproximation())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"PHASE, 30", "LINEAR, 3"})
    void theNumberOfThreadsChangesNothing(FactorMethod method, int count) {
        ComplexMatrix matrix = Fixtures.unitary(method == FactorMethod.PHASE ? 66 : 130, 1);
        FactorOptions options =
                EMBED.withMethod(method).withFactors(count).withTolerance(method == FactorMethod.PHASE ? 0.6 : 0.995);
        List<Factorization> results = Stream.of(1, 5)
                .map(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    try {
                        return pool.submit(() -> Factorizer.factor(matrix, options))
                                .join();
                    } finally {
                        pool.shutdown();
                    }
                })
                .toList();
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @Test
    void progressHearsTheResidualFall() {
        List<Double> heard = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void update(String stage, long done, long total) {}

            @Override
            public void update(String stage, long done, long total, double residual) {
                heard.add(residual);
            }
        };
        Factorizer.factor(Fixtures.gaussian(6, 1), EMBED.withFactors(10).withProgress(listener));
        assertThat(heard.get(0)).isGreaterThan(0.5);
        assertThat(heard.get(heard.size() - 1)).isLessThan(1e-8);
    }

    /** Returns a result whose stated residual is no less than the true one. */
    private static Factorization checked(ComplexMatrix matrix, FactorOptions options) {
        Factorization result = Factorizer.factor(matrix, options);
        assertThat(result.factors()).hasSizeLessThanOrEqualTo(options.factors().orElse(2 * result.n() + 1));
        assertThat(Fixtures.alternate(result.factors())).isTrue();
        assertThat(Fixtures.log10Residual(matrix, result.factors()))
                .isLessThanOrEqualTo(Math.max(-65, Log10.of(result.residual())));
        assertThat(Factorizer.check(result, matrix).met()).isTrue();
        return result;
    }
}
