package io.github.circdiag.claims.proof;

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

@Tag("three-factors-fail")
class ThreeFactorsFailProperties {
    @Property
    void theTransformedProductSplitsIntoLinearForms(@ForAll("entries") List<GaussianRational> entries) {
        Laws.assertHolds(ThreeFactorsFail.law(GaussianField.QI, entries, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> entries() {
        return Generators.vectors(6);
    }
}
