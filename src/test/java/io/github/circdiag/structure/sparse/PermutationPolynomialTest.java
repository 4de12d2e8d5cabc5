package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class PermutationPolynomialTest {
    private final Matrix<GaussianRational> a =
            Matrix.ofIntegers(QI, new long[] {1, 0, 4}, new long[] {5, 2, 0}, new long[] {0, 6, 3});
    private final PermutationPolynomial<GaussianRational> p = PermutationPolynomial.expand(a);

    @Test
    void theCoefficientsAreTheCyclicDiagonals() {
        assertThat(p.coefficients()).hasToString("[[1, 2, 3], [4, 5, 6], [0, 0, 0]]");
        assertThat(p.coefficient(3)).hasToString("[0, 0, 0]");
        assertThat(p.degree()).isEqualTo(1);
        assertThat(PermutationPolynomial.expand(a.minus(a)).degree()).isEqualTo(-1);
    }

    @Test
    void productsAreFormalButEvaluateToTheMatrixProduct() {
        PermutationPolynomial<GaussianRational> q = PermutationPolynomial.expand(a.transpose());
        assertThat(p.times(q).degree()).isEqualTo(3);
        assertThat(p.times(q).plus(p).toMatrix().equalTo(a.times(a.transpose()).plus(a)))
                .isTrue();
    }

    @Test
    void mismatchesAreRefused() {
        PermutationPolynomial<GaussianRational> other =
                new PermutationPolynomial<>(QI, Permutation.identity(3), p.coefficients());
        assertThatThrownBy(() -> p.plus(other)).hasMessageContaining("different permutations");
        assertThatThrownBy(() -> p.times(other)).hasMessageContaining("different permutations");
        assertThatThrownBy(() -> PermutationPolynomial.inShift(QI, List.of()))
                .hasMessageContaining("at least one coefficient");
        assertThatThrownBy(() -> PermutationPolynomial.inShift(QI, List.of(a.row(0), a.entries())))
                .hasMessage("the sizes 3 and 9 differ");
    }
}
