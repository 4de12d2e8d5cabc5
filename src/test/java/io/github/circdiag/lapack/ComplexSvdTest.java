package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ComplexSvdTest {
    @Test
    void findsTheSingularValuesAndThePolarFactor() {
        ComplexSvd svd = new ComplexSvd(2, new double[] {0, 0, 0, 2, -3, 0, 0, 0});
        assertThat(svd.singularValues()).containsExactly(new double[] {3, 2}, within(1e-14));
        assertThat(svd.polarFactor()).containsExactly(new double[] {0, 0, 0, 1, -1, 0, 0, 0}, within(1e-14));
    }

    @Test
    void refusesAnArrayOfAnotherSize() {
        assertThatThrownBy(() -> new ComplexSvd(2, new double[4])).hasMessageContaining("2 x 2");
    }
}
