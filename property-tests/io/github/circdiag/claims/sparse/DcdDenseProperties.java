package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("dcd-dense")
class DcdDenseProperties {
    @Property(tries = 40)
    void theDerivativeHasFullRank(@ForAll("points") ShiftScaling<GaussianRational> point) {
        Laws.assertHolds(DcdDense.rankLaw(point, Variant.STATED));
    }

    @Property(tries = 40)
    void aZeroInTheSubdiagonalIsOnTheBoundary(@ForAll("diagonals") List<List<GaussianRational>> rows) {
        Laws.assertHolds(DcdDense.boundaryLaw(rows.get(0), rows.get(1), Variant.STATED));
    }

    @Provide
    Arbitrary<ShiftScaling<GaussianRational>> points() {
        return Generators.sizes(2, 5)
                .flatMap(n -> Combinators.combine(
                                Structures.nonzeroVectors(n), Generators.nonzeroScalars(), Structures.nonzeroVectors(n))
                        .as(ShiftScaling::new));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> diagonals() {
        return Generators.sizes(2, 6)
                .flatMap(n -> Structures.nonzeroVectors(n).list().ofSize(2));
    }
}
