package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("sparse-lu")
class PdSumLuProperties {
    @Property
    void theFactorsAreSparse(@ForAll("sums") PdSum<GaussianRational> sum) {
        Laws.assertHolds(PdSumLu.law(sum, Variant.STATED));
    }

    @Property(tries = 40)
    void theCostIsLinear(@ForAll("pairs") List<Permutation> pair) {
        PdSum<Long> sum = SparseInstances.numbered(pair.get(0), pair.get(1));
        Laws.assertHolds(PdSumLu.costLaw(List.of(sum.first(), sum.second()), Variant.STATED));
    }

    @Provide
    Arbitrary<PdSum<GaussianRational>> sums() {
        return Structures.pdSums(8);
    }

    @Provide
    Arbitrary<List<Permutation>> pairs() {
        return Generators.sizes(1, 60)
                .flatMap(n -> Structures.permutations(n).list().ofSize(2));
    }
}
