package io.github.circdiag.claims.factoring;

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

@Tag("bidiagonal-inverse")
class BidiagonalInverseProperties {
    @Property
    void theFormulaInvertsUnlessItsDenominatorVanishes(@ForAll("diagonals") List<GaussianRational> d) {
        Laws.assertHolds(BidiagonalInverse.law(d, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> diagonals() {
        return Generators.sizes(1, 8)
                .flatMap(n -> Arbitraries.oneOf(
                        Generators.vectors(n), Families.units().list().ofSize(n)));
    }
}
