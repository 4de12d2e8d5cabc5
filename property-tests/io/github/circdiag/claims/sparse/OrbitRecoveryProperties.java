package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("unitary-orbit")
class OrbitRecoveryProperties {
    @Property(tries = 20)
    void aRotatedPdMatrixIsRecovered(@ForAll("members") Matrix<GaussianRational> a) {
        Laws.assertHolds(OrbitRecovery.law(a, Variant.STATED));
    }

    @Property(tries = 20)
    void anyMatrixIsJudgedRightly(@ForAll("matrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(OrbitRecovery.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> members() {
        return Generators.sizes(1, 4)
                .flatMap(n -> Combinators.combine(Structures.pdMatrices(n), Generators.matrices(n, n))
                        .as((core, any) -> OrbitRecovery.rotated(core.toMatrix(), any)));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Generators.sizes(1, 3).flatMap(n -> Generators.matrices(n, n));
    }
}
