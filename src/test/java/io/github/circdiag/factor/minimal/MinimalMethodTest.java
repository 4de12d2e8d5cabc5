package io.github.circdiag.factor.minimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Fixtures;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.UndecidedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimalMethodTest {
    private static final FactorOptions MINIMAL = FactorOptions.defaults().withMethod(FactorMethod.MINIMAL);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 7, 12})
    void aGenericMatrixTakesOneFactorMoreThanItsSize(int n) {
        assertThat(factored(Fixtures.gaussian(n, n), MINIMAL, -13)).hasSize(n + 1);
    }

    @Test
    void aStructureTakesFewer() {
        assertThat(factored(Fixtures.gaussian(1, 1), MINIMAL, -15)).hasSize(1);
        assertThat(factored(Fixtures.real(6, (i, j) -> (i - j + 6) % 6), MINIMAL, -15))
                .hasSize(1);
        assertThat(MinimalMethod.factor(new Search(Fixtures.real(3, (i, j) -> 0), MINIMAL))
                        .residual())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e307, 1e-300, 1e-312})
    void anyScaleGivesFactorsThatDoublesHold(double scale) {
        assertThat(factored(Fixtures.weighted(Fixtures.gaussian(5, 1), (i, j) -> scale), MINIMAL, -13))
                .hasSize(6)
                .allMatch(factor -> factor.values().isDoublePrecision());
    }

    @Test
    void badlyScaledRowsAndColumnsGoIntoTheOuterDiagonals() {
        ComplexMatrix matrix = Fixtures.weighted(Fixtures.gaussian(6, 1), (i, j) -> Math.pow(10, 2 * i - j));
        assertThat(factored(matrix, MINIMAL.withDigits(30), -30)).hasSize(7);
    }

    @Test
    void aSingularMatrixGetsZeroEigenvalues() {
        ComplexMatrix rankThree = Fixtures.real(6, (i, j) -> (i * i - 2 * j + 1) * (i * i - 2 * j + 1));
        assertThat(factored(rankThree, MINIMAL.withDigits(30), -30)).hasSize(7);
        assertThat(factored(Fixtures.weighted(Fixtures.gaussian(5, 1), (i, j) -> i), MINIMAL, -9))
                .hasSize(6);
    }

    @Test
    void aJordanBlockGetsTheWordInWhichItIsNoLimit() {
        List<Factor> factors = factored(ComplexMatrix.ofReal(new double[] {1, 1}, new double[] {0, 1}), MINIMAL, -13);
        assertThat(factors.get(0).type()).isEqualTo(Factor.Type.CIRCULANT);
    }

    @Test
    void digitsAreThoseOfTheExactFractions() {
        ComplexMatrix hilbert = new ComplexMatrix(
                4,
                4,
                ComplexVector.of(Lists.tabulate(
                        16, k -> new Complex(BigDecimal.ONE, BigDecimal.ZERO, BigInteger.valueOf(1 + k / 4 + k % 4)))));
        assertThat(factored(hilbert, MINIMAL.withDigits(50), -50)).hasSize(5);
    }

    @Test
    void moreDigitsThanADoubleHasRangeFor() {
        Factorization result = MinimalMethod.factor(new Search(Fixtures.gaussian(4, 1), MINIMAL.withDigits(400)));
        assertThat(result.residual()).isLessThan(new BigDecimal("1e-400"));
    }

    @Test
    void aFailureGivesTheBestResidualAndAHint() {
        ComplexMatrix sparse = ComplexMatrix.ofReal(new double[] {1, 1, 1}, new double[3], new double[] {1, 0, 1});
        Search search = new Search(sparse, MINIMAL.withTolerance(1e-12));
        assertThatThrownBy(() -> MinimalMethod.factor(search))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContainingAll("the best had", "--method linear");
    }

    @Test
    void aToleranceBelowRoundingPointsToDigits() {
        assertThatThrownBy(
                        () -> MinimalMethod.factor(new Search(Fixtures.gaussian(4, 1), MINIMAL.withTolerance(1e-20))))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContaining("--digits");
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThatThrownBy(() ->
                        MinimalMethod.factor(new Search(Fixtures.gaussian(MinimalMethod.MAX_SIZE + 1, 1), MINIMAL)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit of " + MinimalMethod.MAX_SIZE);
        assertThatThrownBy(() -> MinimalMethod.factor(new Search(Fixtures.gaussian(20, 1), MINIMAL.withDigits(50_000))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at 50000 digits");
    }

    private static List<Factor> factored(ComplexMatrix matrix, FactorOptions options, int log10Residual) {
        List<Factor> factors = MinimalMethod.factor(new Search(matrix, options)).factors();
        assertThat(Fixtures.log10Residual(matrix, factors)).isLessThan(log10Residual);
        assertThat(Fixtures.alternate(factors)).isTrue();
        return factors;
    }
}
