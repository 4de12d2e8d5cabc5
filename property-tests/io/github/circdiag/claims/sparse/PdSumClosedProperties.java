package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("pd-sum-closed")
class PdSumClosedProperties {
    @Property
    void thePatternDecides(@ForAll("matrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(PdSumClosed.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Structures.patterns(4)
                .flatMap(pattern ->
                        Generators.matrices(pattern.size(), pattern.size()).map(a -> pattern.fill(QI, a::get)));
    }
}
