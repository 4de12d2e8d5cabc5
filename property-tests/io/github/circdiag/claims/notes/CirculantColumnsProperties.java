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

@Tag("circulant-columns")
class CirculantColumnsProperties {
    @Property
    void columnsAreShifts(@ForAll("vectors") List<GaussianRational> v) {
        Laws.assertHolds(CirculantColumns.law(GaussianField.QI, v, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> vectors() {
        return Generators.sizes(1, 9).flatMap(Generators::vectors);
    }
}
