package io.github.circdiag.factor.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    /** The shift of size 4 has the eigenvalues 1, −i, −1 and i. */
    @Test
    void aCirculantsPhasesAreThoseOfItsForwardTransform() {
        double[] phases = Spectrum.of(List.of(new Factor(Factor.Type.CIRCULANT, ComplexVector.ofReal(0, 1, 0, 0))))
                .get(0)
                .phases();
        phases[2] = Math.abs(phases[2]);
        assertThat(phases).containsExactly(new double[] {0, -Math.PI / 2, Math.PI, Math.PI / 2}, within(1e-15));
    }

    @Test
    void aUnitaryFactorKeepsThePhasesAndTakesOneForAZero() {
        Factor factor = new Factor(Factor.Type.DIAGONAL, ComplexVector.ofInterleaved(0, -3, 0, 0));
        assertThat(Spectrum.unitary(DoubleField.DOUBLE, factor).values().toInterleaved())
                .containsExactly(new double[] {0, -1, 1, 0}, within(1e-15));
    }

    @Test
    void longDecimalsGiveLongPhases() {
        BigDecimal part = new BigDecimal("0.5").sqrt(new MathContext(40));
        Factor factor = new Factor(Factor.Type.DIAGONAL, ComplexVector.of(List.of(Complex.of(part, part))));
        assertThat(Spectrum.phases(factor, 40).get(0))
                .isCloseTo(
                        new BigDecimal("0.7853981633974483096156608458198757210493"), within(new BigDecimal("1e-38")));
    }
}
