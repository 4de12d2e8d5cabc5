package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("pd-sum-invariant")
class PdSumInvariantProperties {
    @Property
    void permutedSumsAreSums(@ForAll("sums") PdSum<GaussianRational> sum) {
        Laws.assertHolds(PdSumInvariant.law(sum, Variant.STATED));
    }

    @Property
    void squaresAndInversesLeaveTheSet(@ForAll("subdiagonals") List<GaussianRational> b) {
        Laws.assertHolds(PdSumInvariant.groupLaw(
                PdSum.bidiagonal(QI, Collections.nCopies(b.size(), QI.one()), b).toMatrix(), Variant.STATED));
    }

    @Provide
    Arbitrary<PdSum<GaussianRational>> sums() {
        return Structures.pdSums(8);
    }

    @Provide
    Arbitrary<List<GaussianRational>> subdiagonals() {
        return Generators.sizes(1, 7).flatMap(Structures::nonzeroVectors);
    }
}
