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

@Tag("proof-invertible")
class InvertibleProductsProperties {
    @Property(tries = 60)
    void aQuotientOfProductsMerges(@ForAll("vectors") List<List<GaussianRational>> vectors) {
        Laws.assertHolds(InvertibleProducts.law(GaussianField.QI, vectors, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> vectors() {
        return Generators.sizes(1, 3)
                .flatMap(
                        n -> Generators.nonzeroScalars().list().ofSize(n).list().ofSize(2 * n + 2));
    }
}
