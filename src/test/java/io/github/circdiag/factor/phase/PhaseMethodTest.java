package io.github.circdiag.factor.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.Factorizer;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Fixtures;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseMethodTest {
    private static final FactorOptions PHASE = FactorOptions.defaults().withMethod(FactorMethod.PHASE);
    private static final FactorOptions NEAREST = PHASE.withNearestUnitary(true);

    /** A rotation times diag(1.25, 1.25, 0.75, 0.75), at a relative distance of 1/√17 from that rotation. */
    private static final ComplexMatrix STRETCHED = Fixtures.weighted(rotation(), (i, j) -> j < 2 ? 1.25 : 0.75);

    private static ComplexMatrix rotation() {
        return Fixtures.real(4, (i, j) -> Integer.bitCount(i & j) % 2 == 0 ? 0.5 : -0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 9})
    void factorsARandomUnitaryMatrix(int n) {
        assertThat(masks(Fixtures.unitary(n, n), PHASE, -13)).hasSizeLessThanOrEqualTo(n + 3);
    }

    @Test
    void aPermutationThatHasNoShorterWordTakesOneMoreMask() {
        Factorization result = PhaseMethod.factor(new Search(Fixtures.permutation(2, 0, 1, 5, 4, 3, 7, 6), PHASE));
        assertThat(result.factors()).hasSize(10);
        assertThat(result.explanation()).startsWith("n+2");
    }

    @Test
    void usesAStructureWithUnitaryFactors() {
        int n = 6;
        ComplexMatrix fourier = new ComplexMatrix(
                n,
                n,
                ComplexVector.ofParts(
                        n * n,
                        k -> Math.cos(2 * Math.PI * (k / n * (k % n)) / n) / Math.sqrt(n),
                        k -> -Math.sin(2 * Math.PI * (k / n * (k % n)) / n) / Math.sqrt(n)));
        assertThat(masks(fourier, PHASE, -13)).hasSize(3);
        assertThat(masks(Fixtures.permutation(0, 1, 2), PHASE, -15)).hasSize(1);
        assertThat(masks(Fixtures.permutation(1, 2, 3, 4, 0), PHASE.withDigits(40), -40))
                .hasSize(1);
    }

    @Test
    void digitsMakeEveryFactorThatUnitary() {
        assertThat(masks(Fixtures.permutation(0, 1, 2, 4, 3), PHASE.withDigits(40), -40))
                .hasSizeLessThanOrEqualTo(8);
    }

    @Test
    void refusesAMatrixThatIsFurtherFromUnitaryThanTheTolerance() {
        assertRefused(STRETCHED, PHASE, "is 0.25");
        assertRefused(STRETCHED, PHASE.withTolerance(0.24), "--nearest-unitary");
        assertRefused(Fixtures.unitary(4, 1), PHASE.withDigits(30), "not unitary");
        assertRefused(Fixtures.real(2, (i, j) -> 0), PHASE, "not unitary");
        assertRefused(Fixtures.weighted(rotation(), (i, j) -> 1e-300), PHASE, "e300");
        assertThat(PhaseMethod.factor(new Search(STRETCHED, PHASE.withTolerance(0.25)))
                        .residual())
                .isEqualByComparingTo("0.25");
    }

    @Test
    void theNearestUnitaryMatrixIsFactoredButTheResidualIsFromTheGivenOne() {
        Factorization result = PhaseMethod.factor(new Search(STRETCHED, NEAREST.withDigits(40)));
        assertThat(Fixtures.log10Residual(rotation(), result.factors())).isLessThan(-40);
        assertThat(result.residual()).isEqualByComparingTo("0.25");
        assertThat(result.nearestUnitary().orElseThrow().distance()).isEqualByComparingTo("0.25");
        assertThat(result.nearestUnitary().orElseThrow().residual()).isLessThan(new BigDecimal("1e-40"));
    }

    @Test
    void aSingularMatrixHasManyNearestUnitaryMatrices() {
        ComplexMatrix singular = Fixtures.real(3, (i, j) -> i + j);
        assertThat(PhaseMethod.factor(new Search(singular, NEAREST)).explanation())
                .contains("singular");
        assertRefused(singular, NEAREST.withDigits(30), "singular");
    }

    @Test
    void refusesDigitsWhereTheJacobianDoesNotFit() {
        assertRefused(Fixtures.gaussian(181, 1), PHASE.withDigits(20), "limit of 180");
    }

    @Test
    void aLargerMatrixTakesTwoMasksMoreThanItsSize() {
        assertThat(Factorizer.factor(Fixtures.unitary(41, 1), PHASE).factors()).hasSize(43);
    }

    @Test
    void theFidelityOfUnitaryFactorsFollowsFromTheResidual() {
        ComplexMatrix matrix = Fixtures.unitary(8, 1);
        Factorization result = Factorizer.factor(matrix, PHASE.withFactors(5));
        assertThat(result.isApproximation()).isTrue();
        assertThat(Fixtures.log10NonUnitarity(result.factors())).isLessThan(-14);
        double cosine = 1 - Math.pow(100, Fixtures.log10Residual(matrix, result.factors())) / 2;
        assertThat(Factorizer.fidelity(result, matrix).orElseThrow().doubleValue())
                .isCloseTo(cosine * cosine, within(1e-8));

        ComplexMatrix half = Fixtures.weighted(matrix, (i, j) -> 0.5);
        Factorization lossy = Factorizer.factor(half, PHASE.withFactors(5).withCommonLoss(true));
        double fidelity = Factorizer.fidelity(lossy, half).orElseThrow().doubleValue();
        assertThat(lossy.commonLoss().orElseThrow().doubleValue()).isCloseTo(Math.sqrt(fidelity) / 2, within(1e-7));
        assertThat(Math.pow(100, Fixtures.log10Residual(half, lossy.factors()))).isCloseTo(1 - fidelity, within(1e-7));
    }

    @Test
    void onlyAUnitaryTargetHasAFidelity() {
        assertThat(Factorizer.fidelity(Factorizer.factor(rotation()), rotation()))
                .contains(BigDecimal.ONE);
        assertThat(Factorizer.fidelity(Factorizer.factor(STRETCHED), STRETCHED)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7071, 3, 1e-200})
    void aCommonLossGoesIntoTheFirstFactor(double loss) {
        ComplexMatrix matrix = Fixtures.weighted(Fixtures.unitary(5, 1), (i, j) -> loss);
        assertRefused(matrix, PHASE, "--common-loss");
        for (FactorOptions options : List.of(PHASE, NEAREST)) {
            Factorization result = Factorizer.factor(matrix, options.withCommonLoss(true));
            assertThat(Fixtures.log10Residual(matrix, result.factors())).isLessThan(-13);
            assertThat(Fixtures.log10NonUnitarity(
                            result.factors().subList(1, result.factors().size())))
                    .isLessThan(-14);
            assertThat(result.commonLoss().orElseThrow().doubleValue() / loss).isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void theNearestMultipleHasTheMeanSingularValue() {
        ComplexMatrix matrix = Fixtures.weighted(STRETCHED, (i, j) -> 0.5);
        assertRefused(matrix, PHASE.withCommonLoss(true), "is 0.25");
        assertRefused(Fixtures.real(2, (i, j) -> 0), NEAREST.withCommonLoss(true), "zero");
        Factorization result =
                Factorizer.factor(matrix, NEAREST.withCommonLoss(true).withDigits(40));
        assertThat(result.nearestUnitary().orElseThrow().distance()).isEqualByComparingTo("0.25");
        assertThat(Fixtures.log10Residual(Fixtures.weighted(rotation(), (i, j) -> 0.5), result.factors()))
                .isLessThan(-40);
    }

    @ParameterizedTest
    @CsvSource({"12, 2", "2, 12"})
    void aFewModesTakeAboutTwiceAsManyMasks(int rows, int columns) {
        ComplexMatrix modes = Fixtures.block(Fixtures.unitary(12, 1), rows, columns);
        assertThat(masks(modes, PHASE, -13)).hasSizeBetween(4, 6);
        ComplexMatrix skewed = Fixtures.block(Fixtures.gaussian(12, 1), rows, columns);
        assertRefused(skewed, PHASE, "orthonormal " + (rows > columns ? "columns" : "rows"));
        Factorization result =
                PhaseMethod.factor(new Search(skewed, NEAREST.withFactors(7).withDigits(30)));
        assertThat(result.nearestUnitary().orElseThrow().residual()).isLessThan(new BigDecimal("1e-30"));
        assertThat(result.residual())
                .isEqualTo(result.nearestUnitary().orElseThrow().distance());
    }

    private static void assertRefused(ComplexMatrix matrix, FactorOptions options, String cause) {
        assertThatThrownBy(() -> PhaseMethod.factor(new Search(matrix, options)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static List<Factor> masks(ComplexMatrix matrix, FactorOptions options, int log10Error) {
        List<Factor> factors = PhaseMethod.factor(new Search(matrix, options)).factors();
        assertThat(Fixtures.log10Residual(matrix, factors)).isLessThan(log10Error);
        assertThat(Fixtures.log10NonUnitarity(factors)).isLessThan(log10Error);
        assertThat(Fixtures.alternate(factors)).isTrue();
        return factors;
    }
}
