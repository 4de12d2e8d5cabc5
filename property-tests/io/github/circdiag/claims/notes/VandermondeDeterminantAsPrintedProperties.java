package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("vandermonde-determinant.as-printed")
class VandermondeDeterminantAsPrintedProperties {
    @Property
    void failsWheneverANodeIsRepeated(@ForAll("repeating") List<GaussianRational> nodes) {
        Laws.assertFails(VandermondeDeterminantAsPrinted.law(nodes));
    }

    @Provide
    Arbitrary<List<GaussianRational>> repeating() {
        return Generators.sizes(1, 5)
                .flatMap(Generators::vectors)
                .flatMap(nodes -> Arbitraries.of(nodes)
                        .map(again ->
                                Stream.concat(nodes.stream(), Stream.of(again)).toList()));
    }
}
