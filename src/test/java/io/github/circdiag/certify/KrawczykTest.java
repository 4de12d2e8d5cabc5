package io.github.circdiag.certify;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.Numbers;
import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Polynomial;
import java.util.List;
import org.junit.jupiter.api.Test;

class KrawczykTest {
    private static final BallField FIELD = new BallField(128);

    private static Polynomial<GaussianRational> withRoots(String roots) {
        return Polynomial.withRoots(QI, Numbers.exact(Numbers.matrix(roots)).entries());
    }

    private static long certified(List<Krawczyk.Zero> zeros) {
        return zeros.stream().filter(Krawczyk.Zero::certified).count();
    }

    @Test
    void aMovedPointGetsADiscThatReachesTheZeroOrNone() {
        Krawczyk.Analytic f = z -> new Krawczyk.Jet(FIELD.subtract(FIELD.multiply(z, z), FIELD.of(9)), FIELD.add(z, z));
        for (int power = -120; power <= 4; power++) {
            Krawczyk.Zero zero = Krawczyk.test(
                    FIELD, f, FIELD.add(FIELD.of(3), FIELD.of(0, 1).scaled(power)));

            assertThat(zero.certified()).isEqualTo(power < -1);
            assertThat(!zero.certified() || zero.disc().logRadius() >= power).isTrue();
        }
    }

    @Test
    void theSameZeroTwiceCountsOnce() {
        List<Ball> guesses = List.of(FIELD.of(1.001, 0), FIELD.of(0.999, 0.001));

        assertThat(PolynomialZeros.near(FIELD, withRoots("1 5"), guesses))
                .extracting(Krawczyk.Zero::certified)
                .containsExactly(true, false);
    }

    @Test
    void zerosCloserThanThePrecisionNeedMoreOfIt() {
        Polynomial<GaussianRational> close = withRoots("0.1 0.1" + "0".repeat(50) + "1 7");

        assertThat(certified(PolynomialZeros.of(FIELD, close))).isEqualTo(1);
        assertThat(certified(PolynomialZeros.of(new BallField(512), close))).isEqualTo(3);
    }

    @Test
    void aDoubleZeroIsNeverCertified() {
        assertThat(certified(PolynomialZeros.of(new BallField(512), withRoots("0.1 0.1"))))
                .isZero();
        assertThat(certified(PolynomialZeros.near(FIELD, withRoots("2 2"), List.of(FIELD.of(2)))))
                .isZero();
    }

    @Test
    void aTinyValueIsNoZero() {
        Krawczyk.Analytic inverse = z -> new Krawczyk.Jet(FIELD.inverse(z), FIELD.negate(FIELD.power(z, -2)));

        assertThat(Krawczyk.near(FIELD, inverse, FIELD.of(1e100, 0)).certified())
                .isFalse();
    }
}
