package io.github.circdiag.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static final Field<GaussianRational> FIELD = GaussianField.QI;

    private static List<GaussianRational> numbers(long... values) {
        return Arrays.stream(values).mapToObj(FIELD::of).toList();
    }

    private static Polynomial<GaussianRational> of(long... coefficients) {
        return new Polynomial<>(FIELD, numbers(coefficients));
    }

    @Test
    void dropsLeadingZeros() {
        assertThat(of(1, 2, 0, 0).coefficients()).isEqualTo(numbers(1, 2));
        assertThat(of(1, 2).coefficient(2)).isEqualTo(FIELD.zero());
        assertThat(of(0, 0).degree()).isEqualTo(-1);
        assertThat(of(0).isZero()).isTrue();
        assertThat(of(0, 1).isZero()).isFalse();
    }

    @Test
    void computes() {
        assertThat(Polynomial.withRoots(FIELD, numbers(1, 2, -3))).isEqualTo(of(6, -7, 0, 1));
        assertThat(of(6, -7, 0, 1).at(FIELD.of(3))).isEqualTo(FIELD.of(12));
        assertThat(of(6, -7, 0, 1).derivative()).isEqualTo(of(-7, 0, 3));
        assertThat(of(1, 2).minus(of(3, 2, 5))).isEqualTo(of(-2, 0, -5));
        assertThat(of(1, 2).scaled(FIELD.of(3))).isEqualTo(of(3, 6));
        assertThat(of().times(of())).isEqualTo(of().derivative()).isEqualTo(of());
    }

    @Test
    void dividesWithRemainder() {
        Polynomial<GaussianRational> divisor = of(1, 3, 2);
        Polynomial<GaussianRational> dividend = divisor.times(of(4, -1, 5)).minus(of(7, 1));
        assertThat(dividend.quotient(divisor)).isEqualTo(of(4, -1, 5));
        assertThat(dividend.remainder(divisor)).isEqualTo(of(-7, -1));
        assertThat(of(3).quotient(divisor)).isEqualTo(of());
        assertThat(of(3).remainder(divisor)).isEqualTo(of(3));
        assertThatThrownBy(() -> divisor.remainder(of())).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> divisor.quotient(of())).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void findsCommonRoots() {
        Polynomial<GaussianRational> common = of(-1, 0, 1).gcd(of(2, -3, 1));
        assertThat(common.degree()).isEqualTo(1);
        assertThat(common.at(FIELD.one())).isEqualTo(FIELD.zero());
        assertThat(of(-1, 0, 1).isCoprimeTo(of(2, -3, 1))).isFalse();
        assertThat(of(-1, 0, 1).isCoprimeTo(of(2, 1))).isTrue();
        assertThat(of().isCoprimeTo(of())).isFalse();
    }

    @Test
    void interpolates() {
        assertThat(Polynomial.through(FIELD, numbers(0, 2, 5, 7), of(1, -2, 3)::at))
                .isEqualTo(of(1, -2, 3));
        assertThatThrownBy(() -> Polynomial.through(FIELD, numbers(2, 2), x -> x))
                .hasMessageContaining("not distinct");
    }
}
