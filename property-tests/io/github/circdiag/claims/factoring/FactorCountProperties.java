package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("factor-count")
class FactorCountProperties {
    @Property
    void theEigenpairsAreAllTheSolutions(@ForAll("modularBands") Band<Long> band) {
        Laws.assertHolds(FactorCount.searchLaw(Families.SMALL_FIELD, band, Variant.STATED));
    }

    @Provide
    Arbitrary<Band<Long>> modularBands() {
        return Generators.sizes(2, 4)
                .flatMap(n -> Families.residues(1, n).list().ofMinSize(2).ofMaxSize(n))
                .map(diagonals -> new Band<>(Families.SMALL_FIELD, diagonals));
    }

    @Property(tries = 30)
    void simpleRootsAreGeneric(@ForAll("draws") FactorCount.Draw draw) {
        Laws.assertHolds(FactorCount.genericLaw(draw, Variant.STATED));
    }

    @Provide
    Arbitrary<FactorCount.Draw> draws() {
        return Families.seeded(2, 7, (n, random) -> new FactorCount.Draw(n, random.nextInt(1, n), random.nextLong()));
    }

    @Property(tries = 8)
    void everyOrderOfTheRootsGivesAFactorization(@ForAll("genericMatrices") Matrix<GaussianRational> a) {
        Laws.assertHolds(FactorCount.law(a, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> genericMatrices() {
        return Families.seeded(2, 4, FactoringInstances::genericMatrix);
    }
}
