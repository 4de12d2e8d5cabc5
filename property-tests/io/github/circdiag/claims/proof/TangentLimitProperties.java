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

@Tag("proof-limit")
class TangentLimitProperties {
    @Property(tries = 40)
    void tangentVectorsTendToTheirLimits(@ForAll("vectors") List<List<GaussianRational>> vectors) {
        Laws.assertHolds(
                TangentLimit.law(GaussianField.QI, vectors.subList(1, vectors.size()), vectors.get(0), Variant.STATED));
    }

    /** A direction, then the n + 1 factors. The law divides by nothing, so zeros are welcome. */
    @Provide
    Arbitrary<List<List<GaussianRational>>> vectors() {
        return Generators.sizes(1, 5).flatMap(n -> Generators.vectors(n).list().ofSize(n + 2));
    }
}
