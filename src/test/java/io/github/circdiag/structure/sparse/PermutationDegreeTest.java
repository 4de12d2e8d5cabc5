package io.github.circdiag.structure.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PermutationDegreeTest {
    @Test
    void everyPatternOfSizeThreeNeedsOneLessThanItsLongestLine() {
        Sparsity.all(3).forEach(pattern -> assertDegree(pattern, Math.max(0, pattern.longestLine() - 1)));
    }

    /**
     * Three consecutive powers of a 5-cycle leave out two consecutive ones, which form a single cycle. Here the zeros
     * form two cycles, so three positions in each line need degree 3.
     */
    @Test
    void theDegreeCanExceedThatBound() {
        Sparsity zeros = Sparsity.spanning(List.of(Permutation.identity(5), Permutation.shifts(List.of(2, 3))));
        assertDegree(Sparsity.of(5, (i, j) -> !zeros.has(i, j)), 3);
    }

    @Test
    void theSearchStopsAtItsLimit() {
        assertDegree(Sparsity.of(8, (i, j) -> i + j == 7), 0);
        assertThatThrownBy(() -> PermutationDegree.of(Sparsity.of(9, (i, j) -> true)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("up to n = 8, but n is 9");
    }

    private static void assertDegree(Sparsity pattern, int degree) {
        PermutationDegree found = PermutationDegree.of(pattern);
        assertThat(found.degree()).isEqualTo(degree);
        assertThat(found.span().contains(pattern)).isTrue();
    }
}
