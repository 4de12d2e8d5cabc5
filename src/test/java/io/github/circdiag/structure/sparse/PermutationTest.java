package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PermutationTest {
    private final Permutation p = Permutation.of(3, 0, 2, 1, 5, 4);

    @Test
    void cyclesStartAtTheirLeastPoint() {
        assertThat(p.cycles()).containsExactly(List.of(0, 3, 1), List.of(2), List.of(4, 5));
        assertThat(Permutation.shifts(List.of(3, 1, 2))).hasToString("[1, 2, 0, 3, 5, 4]");
    }

    @Test
    void theShiftIsThatOfThePaper() {
        assertThat(Permutation.shift(5, -7).toMatrix(QI).equalTo(Matrix.shift(QI, 5, -7)))
                .isTrue();
        assertThat(Permutation.shift(3, 1).apply(List.of("a", "b", "c"))).containsExactly("c", "a", "b");
    }

    @Test
    void powersTakeEveryExponent() {
        assertThat(p.power(2))
                .isEqualTo(p.times(p))
                .hasSameHashCodeAs(p.times(p))
                .isNotEqualTo(p);
        assertThat(p.power(-1)).isEqualTo(p.inverse());
        assertThat(p.power(Integer.MAX_VALUE)).isEqualTo(p);
        assertThat(p.hashCode()).isNotEqualTo(p.inverse().hashCode());
    }

    @Test
    void allAreListedOnceAndInOrder() {
        assertThat(Permutation.all(3).toList())
                .hasToString("[[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]]");
        assertThat(Permutation.all(5)).doesNotHaveDuplicates().hasSize(120);
    }

    @Test
    void productsAndSignsAreThoseOfTheMatrices() {
        Permutation q = Permutation.of(1, 3, 2, 0);
        Permutation.all(4).forEach(r -> {
            assertThat(r.times(q).toMatrix(QI).equalTo(r.toMatrix(QI).times(q.toMatrix(QI))))
                    .isTrue();
            assertThat(QI.of(r.sign())).isEqualTo(Elimination.determinant(r.toMatrix(QI)));
        });
    }

    @Test
    void randomOnesReachEveryPermutation() {
        RandomGenerator random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> Permutation.random(3, random)).limit(100))
                .hasSameElementsAs(Permutation.all(3).toList());
    }

    @Test
    void anythingElseIsRefused() {
        assertThatThrownBy(() -> Permutation.of(0, 0)).hasMessageContaining("0 is out of range or repeated");
        assertThatThrownBy(() -> Permutation.of(0, 2)).hasMessageContaining("2 is out of range");
        assertThatThrownBy(() -> Permutation.of(-1)).hasMessageContaining("-1 is out of range");
        assertThatThrownBy(() -> p.times(Permutation.identity(7))).hasMessage("the sizes 6 and 7 differ");
        assertThatThrownBy(() -> p.apply(List.of(1))).hasMessage("the sizes 6 and 1 differ");
    }
}
