package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactFieldsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 5, 0",
        "2, -6, 4, 1/2 - (3/2)i",
        "0, 3, -3, -i",
        "4, 1, 1, 4 + i",
        "0, 2, 1, 2i",
        "-6, 0, 4, -3/2"
    })
    void aGaussianRationalIsWrittenInLowestTerms(long re, long im, long denominator, String text) {
        assertThat(QI.format(GaussianRational.of(re, im, denominator))).isEqualTo(text);
    }

    @Test
    void decimalsAreReadExactly() {
        assertThat(GaussianRational.of(new Complex(new BigDecimal("1E+2"), new BigDecimal("0.25"), BigInteger.TWO)))
                .isEqualTo(GaussianRational.of(400, 1, 8));
    }

    @Test
    void hugeAndTinyRationalsHaveALogarithm() {
        assertThat(QI.log10Abs(QI.power(GaussianRational.of(6, 8), 400))).isCloseTo(400, within(1e-9));
        assertThat(QI.log10Abs(QI.power(GaussianRational.of(6, 8), -400))).isCloseTo(-400, within(1e-9));
        assertThat(QI.log10Abs(QI.zero())).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void zeroHasNoInverse() {
        assertThatThrownBy(() -> QI.inverse(QI.zero())).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> new PrimeField(7).inverse(0L)).hasMessage("division by zero modulo 7");
    }

    @ParameterizedTest
    @ValueSource(ints = {-7, 0, 1, 4, 561})
    void aModulusMustBePrime(int modulus) {
        assertThatThrownBy(() -> new PrimeField(modulus)).hasMessage(modulus + " is not prime");
    }

    @Test
    void aPrimeFieldHasNoConjugationAndNoSizes() {
        PrimeField field = new PrimeField(7);
        assertThat(field.conjugate(3L)).isEqualTo(3);
        assertThat(field.log10Abs(3L)).isZero();
        assertThat(field.log10Abs(0L)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void powersTakeEveryExponent() {
        PrimeField field = new PrimeField(7);
        assertThat(field.power(0L, 0)).isEqualTo(1);
        assertThat(field.power(3L, -2)).isEqualTo(4);
        assertThat(field.power(3L, Long.MIN_VALUE)).isEqualTo(field.power(3L, Math.floorMod(Long.MIN_VALUE, 6)));
    }

    @Test
    void emptySumsAndProductsAreZeroAndOne() {
        assertThat(QI.sum(List.of())).isEqualTo(QI.zero());
        assertThat(QI.product(List.of())).isEqualTo(QI.one());
        assertThat(QI.sum(List.of(QI.of(2), QI.of(3)))).isEqualTo(QI.of(5));
    }

    @Test
    void aCountingFieldCountsOnlyArithmetic() {
        CountingField<GaussianRational> field = new CountingField<>(QI);
        GaussianRational z = GaussianRational.of(6, 8);
        assertThat(field.format(field.negate(field.conjugate(z)))).isEqualTo("-6 + 8i");
        assertThat(field.log10Abs(z)).isCloseTo(1, within(1e-12));
        assertThat(List.of(field.equal(z, z), field.equal(z, field.one()), field.isZero(z), field.isZero(field.zero())))
                .containsExactly(true, false, false, true);
        assertThat(field.operations()).isZero();
        assertThat(field.divide(field.multiply(z, z), field.subtract(field.add(z, z), z)))
                .isEqualTo(z);
        assertThat(field.operations()).isEqualTo(4);
        field.power(z, 4);
        assertThat(field.operations()).isEqualTo(7);
    }
}
