package io.github.circdiag.factor.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.factor.Search;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class FragileFactorsTest {
    private static final ComplexMatrix NEAR_SWAP = ComplexMatrix.ofReal(
            new double[] {1, 1e-7, 2e-7}, new double[] {3e-7, -1e-7, 1}, new double[] {2e-7, 1, 4e-7});

    @Test
    void oneMoreFactorBuysSturdiness() {
        Factorization result = Factorizer.factor(NEAR_SWAP);
        assertThat(result.factors()).hasSize(6);
        assertThat(result.magnification()).isLessThan(BigDecimal.valueOf(100));
        assertThat(LinearMethod.fragility(result)).isEmpty();
    }

    @Test
    void whereNoMoreAreAllowedThereIsAWarning() {
        Factorization result = LinearMethod.structured(new Search(NEAR_SWAP, FactorOptions.defaults()), 5)
                .orElseThrow();
        assertThat(LinearMethod.fragility(result).orElseThrow()).contains("fragile");
    }

    @Test
    void entriesBeyondDoublesHaveTheLimitOfHighPrecision() {
        int n = 700;
        Complex tiny = Complex.of(new BigDecimal("1e-400"), BigDecimal.ZERO);
        ComplexMatrix matrix =
                new ComplexMatrix(n, n, ComplexVector.of(Lists.tabulate(n * n, k -> k == 1 ? tiny : Complex.ZERO)));
        assertThatThrownBy(() -> Factorizer.factor(matrix))
                .hasMessageContaining("limit of 695")
                .hasMessageContaining("rescale");
    }
}
