package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("circulant-eigenvalues")
class CirculantEigenvaluesProperties {
    @Property
    void theFourierVectorsAreEigenvectors(@ForAll("vectors") List<Long> x) {
        Laws.assertHolds(CirculantEigenvalues.law(UnitRoot.modular(x.size()).get(0), x, Variant.STATED));
    }

    @Property(tries = 20)
    void theFourierMatrixDiagonalizes(@ForAll("complexVectors") List<GaussianRational> v) {
        Laws.assertHolds(CirculantEigenvalues.numericLaw(v, Variant.STATED));
    }

    @Provide
    Arbitrary<List<Long>> vectors() {
        return Generators.sizes(1, 16).flatMap(Instances::residues);
    }

    @Provide
    Arbitrary<List<GaussianRational>> complexVectors() {
        return Generators.sizes(1, 6).flatMap(Generators::vectors);
    }
}
