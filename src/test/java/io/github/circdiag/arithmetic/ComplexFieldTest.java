package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What both floating-point fields promise. */
class ComplexFieldTest {
    static Stream<ComplexField<?>> fields() {
        return Stream.of(DOUBLE, new ApfloatField(30));
    }

    @ParameterizedTest
    @MethodSource("fields")
    <T> void theRootOfANegatedNumberIsPrincipal(ComplexField<T> field) {
        T root = field.sqrt(field.negate(field.of(4)));
        assertThat(field.log10Abs(field.subtract(root, field.of(0, 2)))).isLessThan(2.0 - field.digits());
        assertThat(field.isZero(field.root(field.zero(), 3))).isTrue();
    }

    @ParameterizedTest
    @MethodSource("fields")
    <T> void rootsOfUnityTurnAnticlockwiseAndQuarterTurnsAreExact(ComplexField<T> field) {
        assertThat(Lists.tabulate(6, k -> field.format(field.rootOfUnity(3L * k - 3, 12))))
                .containsExactly("-i", "1", "i", "-1", "-i", "1");
        assertThat(field.format(field.rootOfUnity(-1, 3))).isEqualTo("-0.5 - 0.866025i");
        assertThat(field.log10Abs(field.subtract(field.power(field.rootOfUnity(2, 7), 7), field.one())))
                .isLessThan(2.5 - field.digits());
    }

    @ParameterizedTest
    @MethodSource("fields")
    <T> void zeroHasNoInverseAndNoLogarithm(ComplexField<T> field) {
        assertThatThrownBy(() -> field.inverse(field.zero())).isInstanceOf(ArithmeticException.class);
        assertThat(field.log10Abs(field.zero())).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(field.isZero(field.of(0, 1))).isFalse();
    }

    @ParameterizedTest
    @MethodSource("fields")
    <T> void textHasSixDigitsAndNoNeedlessExponent(ComplexField<T> field) {
        assertThat(field.format(field.of(100_000, -1 / 3.0))).isEqualTo("100000 - 0.333333i");
        assertThat(field.format(field.of(1e6, 1e-9))).isEqualTo("1E+6 + 1E-9i");
        assertThat(field.format(field.abs(field.of(-3, 4)))).isEqualTo("5");
    }

    @ParameterizedTest
    @MethodSource("fields")
    <T> void vectorsSurviveARoundTrip(ComplexField<T> field) {
        List<T> values = List.of(field.of(1.5, -2), field.inverse(field.of(0, 3)));
        Matrix<T> back = Matrix.ofColumn(field, field.of(field.toVector(values)));
        assertThat(back.log10ErrorFrom(Matrix.ofColumn(field, values))).isLessThan(1.0 - field.digits());
        assertThat(field.digits()).isGreaterThan(15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-1070, 0x1p-600, 1, 0x1p600, 0x1p1021})
    void doubleDivisionNeitherOverflowsNorUnderflows(double scale) {
        assertThat(DOUBLE.divide(DOUBLE.of(7 * scale, 6 * scale), DOUBLE.of(3 * scale, 5 * scale)))
                .isEqualTo(new DoubleComplex(1.5, -0.5));
    }
}
