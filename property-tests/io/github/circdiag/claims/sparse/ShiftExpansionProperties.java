package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("shift-expansion")
class ShiftExpansionProperties {
    @Property
    void theTermsAddUp(@ForAll("matrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(ShiftExpansion.law(a, Variant.STATED));
    }

    @Property(tries = 10)
    void theTermsAreIndependent(@ForAll("sizes") Integer n) {
        Laws.assertHolds(ShiftExpansion.uniquenessLaw(n, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Generators.sizes(1, 7).flatMap(n -> Generators.matrices(n, n));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Generators.sizes(1, 9);
    }
}
