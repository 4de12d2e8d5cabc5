package io.github.circdiag.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Log10Test {
    private static final double OF_FIVE = Math.log10(5);

    @ParameterizedTest
    @ValueSource(ints = {-5000, -200, 0, 3, 200, 5000})
    void decimalsOfAnySize(int exponent) {
        assertThat(Log10.of(new BigDecimal("-5e" + exponent))).isCloseTo(OF_FIVE + exponent, within(1e-11));
        Complex z = Complex.of(new BigDecimal("3e" + exponent), new BigDecimal("-4e" + exponent));
        assertThat(Log10.largest(ComplexVector.of(List.of(Complex.of(0, 0), z))))
                .isCloseTo(OF_FIVE + exponent, within(1e-11));
        assertThat(Log10.toDecimal(Math.log10(2.54) + exponent, RoundingMode.UP))
                .isEqualByComparingTo("2.6e" + exponent);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void doublesWhoseSquaresLeaveTheRange(double scale) {
        ComplexVector vector = ComplexVector.ofInterleaved(new double[] {0, 0, -3 * scale, 4 * scale});
        assertThat(Log10.of(vector, 1)).isCloseTo(OF_FIVE + Math.log10(scale), within(1e-12));
        assertThat(Log10.of(vector, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 19, 1000})
    void integersOfAnyLength(int exponent) {
        assertThat(Log10.of(BigInteger.TEN.pow(exponent))).isCloseTo(exponent, within(1e-11));
    }

    @Test
    void zeroIsMinusInfinity() {
        double zero = Log10.of(BigDecimal.ZERO);
        assertThat(zero).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Log10.norm(new double[] {zero, zero})).isEqualTo(zero);
        assertThat(Log10.norm(new double[] {900 + Math.log10(3), zero, 900 + Math.log10(4)}))
                .isCloseTo(900 + OF_FIVE, within(1e-11));
        assertThat(Log10.toDecimal(zero, RoundingMode.UP)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "2.54, 2.5",
        "0.0123, 0.012",
        "0.00123, 1.2e-3",
        "9940, 9900",
        "9960, 1e4",
        "3.14e-400, 3.1e-400"
    })
    void writesTwoDigits(BigDecimal value, String text) {
        assertThat(Log10.format(value)).isEqualTo(text);
    }
}
