package io.github.circdiag.claims.factoring;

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

@Tag("shift-factorization")
class ShiftFactorsProperties {
    @Property(tries = 12)
    void aGenericMatrixMultipliesBack(@ForAll("genericMatrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(ShiftFactors.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> genericMatrices() {
        return Families.seeded(1, 5, FactoringInstances::genericMatrix);
    }

    @Property
    void fewerFactorsLeaveADiagonalEmpty(@ForAll("matrices") Matrix<GaussianRational> rows) {
        Laws.assertHolds(ShiftFactors.fewerLaw(rows, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Generators.sizes(2, 7).flatMap(n -> Generators.matrices(n, n));
    }

    @Property(tries = 20)
    void theDerivativeIsOnto(@ForAll("steps") ShiftFactors.Step step) {
        Laws.assertHolds(ShiftFactors.rankLaw(step, Variant.STATED));
    }

    @Provide
    Arbitrary<ShiftFactors.Step> steps() {
        return Generators.sizes(2, 8).flatMap(n -> Generators.sizes(2, n).map(j -> new ShiftFactors.Step(n, j)));
    }
}
