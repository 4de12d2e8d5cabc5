package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("convolution.as-printed")
class FastConvolutionAsPrintedProperties {
    @Property
    void failsUnlessTheConvolutionIsZero(@ForAll("pairs") List<List<GaussianRational>> pair) {
        Assume.that(!Matrix.circulant(GaussianField.QI, pair.get(0))
                .times(Matrix.ofColumn(GaussianField.QI, pair.get(1)))
                .isZero());
        Laws.assertFails(FastConvolutionAsPrinted.law(pair.get(0), pair.get(1)));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> pairs() {
        return Instances.pairs(Arbitraries.of(2, 4), Generators::vectors);
    }
}
