package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("main-theorem")
class MainTheoremProperties {
    @Property(tries = 12)
    void aGenericMatrixMultipliesBack(@ForAll("genericMatrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(MainTheorem.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> genericMatrices() {
        return Families.seeded(1, 5, FactoringInstances::genericMatrix);
    }

    @Property(tries = 8)
    void theDirectRouteMultipliesBack(@ForAll("smallMatrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(MainTheorem.directLaw(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> smallMatrices() {
        return Families.seeded(1, 3, FactoringInstances::genericMatrix);
    }

    @Property(tries = 20)
    void theDerivativeIsOnto(@ForAll("draws") SeededSize draw) {
        Laws.assertHolds(MainTheorem.rankLaw(draw, Variant.STATED));
    }

    @Provide
    Arbitrary<SeededSize> draws() {
        return Families.seeded(1, 6, (n, random) -> new SeededSize(n, random.nextLong()));
    }
}
