package io.github.circdiag.structure.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.PrimeField;
import java.util.List;
import org.junit.jupiter.api.Test;

class SparsityTest {
    private final Sparsity upper = Sparsity.of(3, (i, j) -> i <= j);

    @Test
    void fillingLeavesZerosOutside() {
        assertThat(upper.fill(new PrimeField(7), (i, j) -> j + 1L)).hasToString("[[1, 2, 3], [0, 2, 3], [0, 0, 3]]");
    }

    @Test
    void polynomialsSpanConsecutivePowers() {
        Sparsity pattern =
                Sparsity.ofPolynomials(Permutation.of(1, 0, 2, 3), Permutation.shift(4, 1), 1, Permutation.shift(4, 2));
        assertThat(pattern).hasToString("[{2, 3}, {1, 2}, {0, 3}, {0, 1}]");
        assertThat(pattern.dimension()).isEqualTo(8);
    }

    @Test
    void containmentAndEqualityNeedTheSameSize() {
        Sparsity corner = Sparsity.of(1, (i, j) -> true);
        assertThat(upper.contains(Sparsity.of(3, (i, j) -> i < j))).isTrue();
        assertThat(upper.contains(upper.transpose())).isFalse();
        assertThat(upper.contains(corner)).isFalse();
        assertThat(upper.contains(Permutation.identity(1))).isFalse();
        assertThat(corner).isNotEqualTo(Sparsity.of(2, (i, j) -> i + j == 0));
        assertThat(upper.transpose().transpose())
                .isEqualTo(upper)
                .hasSameHashCodeAs(upper)
                .isNotEqualTo(upper.transpose())
                .doesNotHaveSameHashCodeAs(upper.transpose());
        assertThatThrownBy(() -> Sparsity.spanning(List.of(Permutation.identity(2), Permutation.identity(3))))
                .hasMessageContaining("differ");
    }

    @Test
    void aMatchingIsFoundWheneverAPermutationFits() {
        assertThat(Sparsity.all(3)).hasSize(512).allSatisfy(pattern -> {
            List<Permutation> within =
                    Permutation.all(3).filter(pattern::contains).toList();
            assertThat(pattern.perfectMatching().isEmpty()).isEqualTo(within.isEmpty());
            pattern.perfectMatching().ifPresent(found -> assertThat(within).contains(found));
        });
        assertThat(upper.perfectMatching()).contains(Permutation.identity(3));
    }

    @Test
    void patternsAreListedUpToSizeFive() {
        assertThat(Sparsity.all(5).findFirst().orElseThrow().dimension()).isZero();
        assertThatThrownBy(() -> Sparsity.all(6)).hasMessageContaining("up to n = 5");
    }
}
