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

@Tag("convolution")
class FastConvolutionProperties {
    @Property
    void agreesWithTheMatrixExactly(@ForAll("residuePairs") List<List<Long>> pair) {
        Laws.assertHolds(FastConvolution.law(pair.get(0), pair.get(1), Variant.STATED));
    }

    @Property(tries = 20)
    void agreesWithTheMatrixToRounding(@ForAll("complexPairs") List<List<GaussianRational>> pair) {
        Laws.assertHolds(FastConvolution.numericLaw(pair.get(0), pair.get(1), Variant.STATED));
    }

    @Property(tries = 16)
    void staysBelowTheBound(@ForAll("sizes") Integer n) {
        Laws.assertHolds(FastConvolution.costLaw(n, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<Long>>> residuePairs() {
        return Instances.pairs(Generators.sizes(1, 16), Instances::residues);
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> complexPairs() {
        return Instances.pairs(Generators.sizes(1, 6), Generators::vectors);
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Generators.sizes(1, 16);
    }
}
