package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("tridiagonal-product")
class TridiagonalProductProperties {
    @Property
    void aProductIsPeriodicTridiagonal(@ForAll("entries") List<GaussianRational> entries) {
        Laws.assertHolds(TridiagonalProduct.patternLaw(GaussianField.QI, entries, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> entries() {
        return Generators.sizes(3, 8).flatMap(n -> Generators.vectors(4 * n));
    }

    @Property
    void theDerivativeIsOnto(@ForAll("sizes") int n) {
        Laws.assertHolds(TridiagonalProduct.rankLaw(n, Variant.STATED));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.integers().between(3, 12);
    }
}
