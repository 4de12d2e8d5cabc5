package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("nonsingular-pattern.as-printed")
class NonsingularPatternAsPrintedProperties {
    @Property(tries = 40)
    void everySkewMatrixOfOddSizeIsSingular(@ForAll("skew") Matrix<GaussianRational> a) {
        Laws.assertFails(NonsingularPatternAsPrinted.law(a));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> skew() {
        return Arbitraries.of(3, 5, 7).flatMap(n -> Generators.matrices(n, n)).map(a -> a.minus(a.transpose()));
    }
}
