package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("degree-product")
class DegreeProductProperties {
    @Property
    void degreesAdd(@ForAll("pairs") List<PermutationPolynomial<GaussianRational>> pair) {
        Laws.assertHolds(DegreeProduct.law(pair.get(0), pair.get(1), Variant.STATED));
    }

    @Provide
    Arbitrary<List<PermutationPolynomial<GaussianRational>>> pairs() {
        return Generators.sizes(1, 7)
                .flatMap(n -> Structures.polynomials(Permutation.shift(n, 1), n / 2)
                        .list()
                        .ofSize(2));
    }
}
