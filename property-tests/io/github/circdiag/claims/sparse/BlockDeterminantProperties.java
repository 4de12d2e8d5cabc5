package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("determinant")
class BlockDeterminantProperties {
    @Property
    void aBlockFollowsTheFormula(@ForAll("diagonals") List<List<GaussianRational>> rows) {
        Laws.assertHolds(BlockDeterminant.blockLaw(QI, rows.get(0), rows.get(1), Variant.STATED));
    }

    @Property
    void aSumIsTheProductOfItsBlocks(@ForAll("sums") PdSum<GaussianRational> sum) {
        Laws.assertHolds(BlockDeterminant.sumLaw(sum, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> diagonals() {
        return Generators.sizes(1, 8).flatMap(n -> Generators.vectors(n).list().ofSize(2));
    }

    @Provide
    Arbitrary<PdSum<GaussianRational>> sums() {
        return Structures.pdSums(8);
    }
}
