package io.github.circdiag;

import static io.github.circdiag.FitterTest.decimals;
import static io.github.circdiag.FitterTest.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.Interpolation;
import io.github.circdiag.model.SingularException;
import org.junit.jupiter.api.Test;

class InterpolatorTest {
    private final Interpolator interpolator = new Interpolator();

    @Test
    void findsExactZerosAndNamesItsOrder() {
        Interpolation even = interpolator.through(decimals("0.3", "-0.3", "0"), decimals("1", "1", "0"));
        assertThat(texts(even.coefficients())).containsExactly("0", "0", "11.111111111111111");
        assertThat(even.order()).isEqualTo(Interpolation.Order.LEJA);
        assertThat(even.residual()).isEqualTo("1E-17");

        Interpolation line = interpolator.through(decimals("-3", "0", "-1"), decimals("-5", "1", "-1"));
        assertThat(texts(line.coefficients())).containsExactly("1", "2", "0");
        assertThat(line.order()).isEqualTo(Interpolation.Order.INCREASING);
        assertThat(line.residual()).isZero();
    }

    @Test
    void nodesThatDoublesCannotTellApartAreDistinct() {
        String close = "1." + "0".repeat(199) + "1";
        Interpolation steep = interpolator.through(decimals("1", close), decimals("1", "2"));
        assertThat(texts(steep.coefficients())).containsExactly("-1e+200", "1e+200");
        assertThat(steep.residual()).isEqualTo("0.5");
    }

    @Test
    void aRepeatedNodeIsNamedHoweverItIsWritten() {
        assertThatThrownBy(() -> interpolator.through(decimals("1.50", "2", "15e-1"), decimals("1", "2", "1")))
                .isInstanceOf(SingularException.class)
                .hasMessageContaining("the node 1.5 is repeated, in points 1 and 3");
    }

    @Test
    void theManualsExample() {
        ComplexVector t = ComplexVector.ofReal(0, 1, 2, 3);
        ComplexVector y = ComplexVector.ofReal(1, 0, 3, 10);

        Fit line = new Fitter().withDigits(30).polynomial("t", t, y, 1);
        Interpolation cubic = new Interpolator().through(t, y);

        assertThat(texts(line.coefficients())).containsExactly("-1", "3");
        assertThat(texts(cubic.coefficients())).containsExactly("1", "-3", "2", "0");
    }

    @Test
    void refusesWrongSizes() {
        ComplexVector many = ComplexVector.ofReal(new double[2001]);
        assertThatThrownBy(() -> interpolator.through(many, many)).hasMessageContaining("from 1 to 2000");
        assertThatThrownBy(() -> interpolator.through(decimals(), decimals())).hasMessageContaining("there are 0");
        assertThatThrownBy(() -> interpolator.through(decimals("1"), many)).hasMessageContaining("2001 values");
    }
}
