package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("linear-factor")
class LinearFactorProperties {
    @Property
    void theProductSeparatesByDiagonals(@ForAll("diagonals") List<List<GaussianRational>> diagonals) {
        Laws.assertHolds(LinearFactor.law(GaussianField.QI, diagonals, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> diagonals() {
        return Generators.sizes(2, 7)
                .flatMap(n -> Generators.vectors(n).list().ofMinSize(3).ofMaxSize(n + 1));
    }
}
