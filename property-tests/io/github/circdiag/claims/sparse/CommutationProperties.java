package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("commutation")
class CommutationProperties {
    @Property
    void diagonalsMovePastPermutations(@ForAll("instances") PdMatrix<GaussianRational> instance) {
        Laws.assertHolds(Commutation.law(instance, Variant.STATED));
    }

    @Provide
    Arbitrary<PdMatrix<GaussianRational>> instances() {
        return Generators.sizes(1, 8).flatMap(Structures::pdMatrices);
    }
}
