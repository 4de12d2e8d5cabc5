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

@Tag("scalar-factors")
class ScalarFactorsProperties {
    @Property
    void theProductIsTheCirculantOfThePolynomial(@ForAll("alphas") List<GaussianRational> alphas) {
        Laws.assertHolds(ScalarFactors.law(GaussianField.QI, alphas, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> alphas() {
        return Generators.sizes(1, 7).flatMap(Generators::vectors);
    }
}
