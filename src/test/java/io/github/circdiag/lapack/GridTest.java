package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void subtractsAProductOfItsOwnBlocks(boolean blas) {
        try (Grid grid = blas ? Grid.fastest(3, 4) : Grid.plain(3, 4)) {
            grid.write(0, 0, new double[] {1, 0, 3, 2}, 4);
            grid.write(1, 0, new double[] {0, 1, 5, 4}, 4);
            grid.write(2, 0, new double[] {10, 100, 7, 6}, 4);
            grid.swapColumns(2, 3);
            grid.subtractProduct(2, 1, 0, 2);
            double[] row = new double[3];
            grid.read(2, 1, row, 3);
            assertThat(row).containsExactly(100, 6 - 420, 7 - 530);
        }
    }

    @Test
    void nativeMemoryIsNotReachedOutOfBoundsOrAfterClosing() {
        Grid grid = Grid.fastest(2, 2);
        assertThatThrownBy(() -> grid.subtractProduct(1, 2, 0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
        grid.close();
        assertThatThrownBy(() -> grid.read(0, 0, new double[1], 1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
