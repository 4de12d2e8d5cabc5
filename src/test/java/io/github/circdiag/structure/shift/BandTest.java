package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class BandTest {
    private final Matrix<GaussianRational> a =
            Matrix.ofIntegers(EXACT, new long[] {1, 2, 3}, new long[] {4, 5, 0}, new long[] {7, 8, 9});

    @Test
    void storesDiagonalsByColumn() {
        assertThat(Band.of(a).diagonals()).containsExactly(exact(1, 5, 9), exact(4, 8, 3), exact(7, 2, 0));
        assertThat(Band.of(a).toMatrix().equalTo(a)).isTrue();
        assertThat(Band.of(a, 1).toMatrix().entries()).isEqualTo(exact(1, 0, 3, 4, 5, 0, 0, 8, 9));
        assertThat(Band.of(a, 0).map(EXACT, EXACT::negate).diagonals()).containsExactly(exact(-1, -5, -9));
    }

    @Test
    void seesZerosOnTheOuterDiagonalsOnly() {
        assertThat(Band.of(a).hasInvertibleEdges()).isFalse();
        assertThat(Band.of(a.transpose()).hasInvertibleEdges()).isTrue();
        assertThat(new Band<>(EXACT, List.of(exact(0, 1), exact(1, 1))).hasInvertibleEdges())
                .isFalse();
    }

    @Test
    void deflationUndoesAProduct() {
        List<GaussianRational> x = exact(2, -3, 5);
        Band<GaussianRational> e = Band.of(a, 1);
        assertThat(Band.of(ShiftFactorization.linearFactor(EXACT, x).times(e.toMatrix()))
                        .deflate(x))
                .isEqualTo(e);
    }

    @Test
    void refusesWhatIsNoBand() {
        assertThatThrownBy(() -> Band.of(a, 3)).hasMessageContaining("[3, 3, 3, 3]");
        assertThatThrownBy(() -> Band.of(a, -1)).hasMessageContaining("[]");
        assertThatThrownBy(() -> new Band<>(EXACT, List.of(exact(1, 2), exact(1))))
                .hasMessageContaining("[2, 1]");
    }
}
