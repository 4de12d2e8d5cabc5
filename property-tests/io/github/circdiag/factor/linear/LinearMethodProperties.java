package io.github.circdiag.factor.linear;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.testing.Generators;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class LinearMethodProperties {
    @Property(tries = 250)
    void theProductMatchesAndTheCountIsWithinItsBound(@ForAll Kinds kind, @ForAll("sizes") int n, @ForAll long seed) {
        assertFactors(kind, n, seed, FactorOptions.defaults().withSeed(seed), 9);
    }

    @Property(tries = 40)
    void anyNumberOfDigitsIsReached(
            @ForAll Kinds kind,
            @ForAll @IntRange(min = 1, max = 5) int n,
            @ForAll @IntRange(min = 1, max = 70) int digits,
            @ForAll long seed) {
        ComplexMatrix matrix = kind.matrix(n, seed);
        Factorization result =
                Factorizer.factor(matrix, FactorOptions.defaults().withDigits(digits));
        assertThat(result.factors().size()).isLessThanOrEqualTo(2 * n + 1);
        assertThat(Kinds.log10Residual(matrix, result, digits + 60)).isLessThanOrEqualTo(-digits);
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Generators.sizes(1, 10);
    }

    private static void assertFactors(Kinds kind, int n, long seed, FactorOptions options, int digits) {
        ComplexMatrix matrix = kind.matrix(n, seed);
        Factorization result = Factorizer.factor(matrix, options);
        List<Factor> factors = result.factors();
        assertThat(factors.size()).isLessThanOrEqualTo(kind.mostFactors(n));
        for (int k = 1; k < factors.size(); k++) {
            assertThat(factors.get(k).type()).isNotEqualTo(factors.get(k - 1).type());
        }
        assertThat(Kinds.log10Residual(matrix, result, 50))
                .isLessThanOrEqualTo(Math.max(-45, Log10.of(result.residual())));
        assertThat(Log10.of(result.residual())).isLessThanOrEqualTo(-digits);
    }
}
