package io.github.circdiag.factor.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearMethodTest {
    @ParameterizedTest
    @EnumSource(Kinds.class)
    void everyKindIsFactoredAtASizeWithLargeClustersOfRoots(Kinds kind) {
        ComplexMatrix matrix = kind.matrix(48, 1);
        Factorization result = Factorizer.factor(matrix);
        assertThat(result.factors().size()).isLessThanOrEqualTo(kind.mostFactors(48));
        assertThat(Factorizer.check(result, matrix).met()).isTrue();
    }

    @Test
    void aLongNarrowBandIsSplitThoughItsRootsAreFarApart() {
        assertThat(Factorizer.factor(Kinds.PERIODIC_TRIDIAGONAL.matrix(300, 1)).factors())
                .hasSize(5);
    }

    @Test
    void aCountAboveTheTheoremsIsExplained() {
        assertThat(Factorizer.factor(Kinds.REVERSAL.matrix(6, 1)).explanation())
                .startsWith("2n: the matrix is not generic (it has zeros");
    }

    @Test
    void smallRowsKeepTheirOwnAccuracy() {
        ComplexMatrix matrix =
                ComplexMatrix.ofReal(new double[] {4, 1, -2}, new double[] {1, 2, 5}, new double[] {-2e-7, 3e-7, 7e-7});
        ComplexVector column = Factorizer.apply(Factorizer.factor(matrix), ComplexVector.ofReal(0, 1, 0));
        assertThat(column.real(2)).isCloseTo(3e-7, within(1e-19));
    }

    @Test
    void fractionsAreNotRoundedToDoubles() {
        ComplexMatrix hilbert = new ComplexMatrix(
                5,
                5,
                ComplexVector.of(Lists.tabulate(
                        25, k -> GaussianRational.of(1, 0, k / 5 + k % 5 + 1L).toComplex())));
        Factorization result =
                Factorizer.factor(hilbert, FactorOptions.defaults().withDigits(200));
        assertThat(result.factors()).hasSize(9);
        assertThat(Kinds.log10Residual(hilbert, result, 300)).isLessThan(-200);
    }

    @Test
    void entriesBeyondTheRangeOfADoubleAreFactored() {
        for (int exponent : new int[] {-900, 900}) {
            ComplexMatrix matrix = new ComplexMatrix(
                    3,
                    3,
                    ComplexVector.of(Lists.tabulate(
                            9, k -> Complex.of(BigDecimal.valueOf(k * k * k % 11 + 1L, exponent), BigDecimal.ZERO))));
            assertThat(Kinds.log10Residual(matrix, Factorizer.factor(matrix), 40))
                    .isLessThan(-9);
        }
    }

    @Test
    void theSeedFixesTheResult() {
        ComplexMatrix matrix = Kinds.NILPOTENT.matrix(7, 1);
        FactorOptions other = FactorOptions.defaults().withSeed(2);
        assertThat(Factorizer.factor(matrix, other)).isEqualTo(Factorizer.factor(matrix, other));
        assertThat(Factorizer.factor(matrix, other).factors())
                .isNotEqualTo(Factorizer.factor(matrix).factors());
    }

    @Test
    void workBeyondTheLimitIsRefused() {
        assertThatThrownBy(() -> Factorizer.factor(
                        Kinds.GAUSSIAN.matrix(40, 1), FactorOptions.defaults().withDigits(90_000)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit");
    }
}
