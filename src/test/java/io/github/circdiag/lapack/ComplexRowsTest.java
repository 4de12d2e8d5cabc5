package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ComplexRowsTest {
    @Test
    void conjugatesItsRowsAndSkipsTheFirstOnes() {
        try (ComplexRows rows = new ComplexRows(3, 1)) {
            rows.set(new double[] {9, 9, 0, 1, 3, 0});
            double[] result = new double[6];
            rows.innerProducts(new double[] {1, 2}, 1, result);
            assertThat(result).containsExactly(0, 0, 2, -1, 3, 6);
            assertThatThrownBy(() -> rows.innerProducts(new double[4], 0, result))
                    .hasMessageContaining("side 1");
        }
    }
}
