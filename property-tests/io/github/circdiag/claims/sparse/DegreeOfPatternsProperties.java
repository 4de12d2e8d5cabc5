package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("permutation-degree")
class DegreeOfPatternsProperties {
    @Property
    void theSearchFindsTheLeastDegree(@ForAll("patterns") Sparsity pattern) {
        Laws.assertHolds(DegreeOfPatterns.law(pattern, Variant.STATED));
    }

    @Property(tries = 30)
    void tridiagonalPatternsHaveDegreeTwo(@ForAll("orders") List<Permutation> orders) {
        Laws.assertHolds(DegreeOfPatterns.tridiagonalLaw(orders.get(0), orders.get(1), Variant.STATED));
    }

    @Provide
    Arbitrary<Sparsity> patterns() {
        return Structures.patterns(4);
    }

    @Provide
    Arbitrary<List<Permutation>> orders() {
        return Generators.sizes(3, 6)
                .flatMap(n -> Structures.permutations(n).list().ofSize(2));
    }
}
