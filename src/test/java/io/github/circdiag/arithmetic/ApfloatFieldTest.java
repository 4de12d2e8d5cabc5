package io.github.circdiag.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;

class ApfloatFieldTest {
    private final ApfloatField field = new ApfloatField(30);
    private final ApfloatField wide = new ApfloatField(80);

    private Apcomplex decimal(String re, String im) {
        return field.of(Complex.of(new BigDecimal(re), new BigDecimal(im)));
    }

    @Test
    void refusesAPrecisionBelowOne() {
        assertThat(new ApfloatField(1).digits()).isEqualTo(1);
        assertThatThrownBy(() -> new ApfloatField(0)).hasMessageContaining("is 0");
    }

    @Test
    void cancellationDoesNotLowerThePrecision() {
        Apcomplex small = field.subtract(decimal("1.00000000000000000001", "0"), field.one());
        assertThat(field.toComplex(field.divide(small, field.of(3))).re())
                .isEqualByComparingTo("3.33333333333333333333333333333e-21");
    }

    @Test
    void aWiderFieldSeesTheErrorOfANarrowerOne() {
        Apcomplex rough = field.divide(field.of(2), field.of(3));
        Apcomplex fine = wide.divide(wide.of(2), wide.of(3));
        assertThat(wide.log10Abs(wide.subtract(rough, fine))).isBetween(-70.0, -29.0);
        assertThat(wide.log10Abs(wide.add(wide.negate(fine), rough))).isBetween(-70.0, -29.0);
        assertThat(wide.log10Abs(
                        wide.subtract(wide.multiply(field.of(0, 2), fine), wide.multiply(wide.of(0, 2), fine))))
                .isLessThan(-78);
    }

    @Test
    void exactConstantsCanBeDividedAndWritten() {
        assertThat(field.format(field.divide(Apcomplex.ONE, new Apfloat(3)))).isEqualTo("0.333333");
        assertThat(field.format(Apcomplex.I)).isEqualTo("i");
    }

    @Test
    void writtenDigitsAreRoundedToNearest() {
        assertThat(field.toComplex(field.divide(field.of(2), field.of(3))).re())
                .isEqualByComparingTo("0.666666666666666666666666666667");
    }

    @Test
    void sizesFarBeyondDoubleHaveALogarithm() {
        assertThat(field.log10Abs(decimal("3e-5000", "4e-5000"))).isCloseTo(Math.log10(5) - 5000, within(1e-9));
        assertThat(field.log10Abs(decimal("1e-5000", "1e5000"))).isCloseTo(5000, within(1e-9));
    }

    @Test
    void theBranchCutIsSharp() {
        assertThat(field.sqrt(decimal("-4", "1e-400")).imag().signum()).isEqualTo(1);
        assertThat(field.sqrt(decimal("-4", "-1e-400")).imag().signum()).isEqualTo(-1);
    }
}
