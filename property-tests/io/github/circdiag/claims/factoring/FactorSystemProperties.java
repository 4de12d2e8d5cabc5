package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;

@Tag("factor-system")
class FactorSystemProperties {
    @Property(tries = 30)
    void everySolutionGivesALinearFactor(@ForAll("bands") Band<GaussianRational> band) {
        Laws.assertHolds(FactorSystem.law(band, Variant.STATED));
    }

    @Provide
    Arbitrary<Band<GaussianRational>> bands() {
        return Families.bands(5);
    }

    @Property
    void theSolverUsesThePrintedFormulas(
            @ForAll("bandsAndPoints") Tuple.Tuple2<Band<GaussianRational>, List<GaussianRational>> pair) {
        Laws.assertHolds(FactorSystem.solverLaw(pair.get1(), pair.get2(), Variant.STATED));
    }

    @Provide
    Arbitrary<Tuple.Tuple2<Band<GaussianRational>, List<GaussianRational>>> bandsAndPoints() {
        return Families.bands(6).flatMap(band -> Generators.vectors(band.size()).map(x -> Tuple.of(band, x)));
    }
}
