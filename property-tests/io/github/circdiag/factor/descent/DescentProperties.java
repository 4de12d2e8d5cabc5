package io.github.circdiag.factor.descent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.Factorizer;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class DescentProperties {
    @Property(tries = 25)
    void aGenericMatrixOfAnyScaleHasOneFactorMoreThanItsSize(
            @ForAll @IntRange(min = 1, max = 7) int n,
            @ForAll @IntRange(min = -300, max = 300) int exponent,
            @ForAll long seed) {
        ComplexMatrix matrix = Fixtures.weighted(Fixtures.gaussian(n, seed), (i, j) -> Math.pow(10, exponent));
        factored(matrix, FactorMethod.MINIMAL, seed, n + 1);
    }

    @Property(tries = 25)
    void aUnitaryMatrixHasAtMostThreeMasksMoreThanItsSize(
            @ForAll @IntRange(min = 1, max = 7) int n, @ForAll long seed) {
        List<Factor> masks = factored(Fixtures.unitary(n, seed), FactorMethod.PHASE, seed, n + 3);
        assertThat(Fixtures.log10NonUnitarity(masks)).isLessThan(-13);
    }

    @Property(tries = 25)
    void soHasAPermutation(@ForAll @IntRange(min = 1, max = 7) int n, @ForAll @LongRange(min = 0) long seed) {
        Permutation permutation = Permutation.random(n, new SplittableRandom(seed));
        ComplexMatrix matrix = Fixtures.real(n, (i, j) -> permutation.image(j) == i ? 1 : 0);
        assertThat(Fixtures.log10NonUnitarity(factored(matrix, FactorMethod.PHASE, seed, n + 3)))
                .isLessThan(-13);
    }

    private static List<Factor> factored(ComplexMatrix matrix, FactorMethod method, long seed, int most) {
        Factorization result = Factorizer.factor(
                matrix, FactorOptions.defaults().withMethod(method).withSeed(seed));
        assertThat(result.factors())
                .hasSizeLessThanOrEqualTo(most)
                .matches(factors -> Fixtures.alternate(List.copyOf(factors)));
        assertThat(Fixtures.log10Residual(matrix, result.factors()))
                .isLessThanOrEqualTo(Math.max(-60, Math.log10(result.residual().doubleValue())))
                .isLessThanOrEqualTo(-9);
        return result.factors();
    }
}
