package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianField;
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

@Tag("vandermonde-determinant")
class VandermondeDeterminantProperties {
    @Property
    void isTheProductOfDifferences(@ForAll("nodes") List<GaussianRational> nodes) {
        Laws.assertHolds(VandermondeDeterminant.law(GaussianField.QI, nodes, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> nodes() {
        return Generators.sizes(1, 6).flatMap(Generators::vectors);
    }
}
