package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("pd-sum-similar")
class PdSumSimilarProperties {
    @Property
    void jordanMatricesAreSums(@ForAll("blocks") List<List<GaussianRational>> blocks) {
        Laws.assertHolds(PdSumSimilar.law(PdSumSimilar.jordan(QI, blocks), Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> blocks() {
        return Combinators.combine(Generators.sizes(1, 4), Generators.scalars())
                .as(Collections::nCopies)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }
}
