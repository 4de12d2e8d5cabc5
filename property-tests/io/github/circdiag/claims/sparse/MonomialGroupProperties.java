package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("monomial-group")
class MonomialGroupProperties {
    @Property
    void productsAndInversesAreMonomial(@ForAll("pairs") List<PdMatrix<GaussianRational>> pair) {
        Laws.assertHolds(MonomialGroup.law(pair.get(0), pair.get(1), Variant.STATED));
    }

    @Provide
    Arbitrary<List<PdMatrix<GaussianRational>>> pairs() {
        return Generators.sizes(1, 7)
                .flatMap(n -> Structures.monomials(n).list().ofSize(2));
    }
}
