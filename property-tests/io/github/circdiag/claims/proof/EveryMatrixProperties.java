package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("every-matrix")
class EveryMatrixProperties {
    @Property
    void circulantsRemoveTheNeedToPivot(@ForAll("matrices") Matrix<Long> a) {
        Laws.assertHolds(EveryMatrix.needsNoPivots(a, Variant.STATED));
    }

    @Property(tries = 8)
    void theDesignGivesEveryEntry(@ForAll("numbers") List<Integer> b) {
        Laws.assertHolds(EveryMatrix.design(b, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<Long>> matrices() {
        return Generators.sizes(1, 7)
                .flatMap(n -> Arbitraries.of(0L, 0L, 1L, 2L)
                        .list()
                        .ofSize(n * n)
                        .map(entries -> Matrix.of(Samples.RESIDUES, n, n, (i, j) -> entries.get(i * n + j))))
                .filter(a -> !a.isZero());
    }

    @Provide
    Arbitrary<List<Integer>> numbers() {
        return Generators.sizes(2, 7)
                .flatMap(size -> Arbitraries.of(-3, -1, 1, 2, 5).list().ofSize(size * size));
    }
}
