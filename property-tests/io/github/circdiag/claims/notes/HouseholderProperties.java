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

@Tag("householder")
class HouseholderProperties {
    @Property
    void isAReflection(@ForAll("reals") List<GaussianRational> v) {
        Laws.assertHolds(Householder.reflectionLaw(GaussianField.QI, v, Variant.STATED));
    }

    @Property(tries = 50)
    void clearsAllButTheFirstEntry(@ForAll("integers") List<Integer> x) {
        Laws.assertHolds(Householder.numericLaw(x, Variant.STATED));
    }

    @Provide
    Arbitrary<List<GaussianRational>> reals() {
        return Generators.sizes(1, 6).flatMap(Instances::reals);
    }

    @Provide
    Arbitrary<List<Integer>> integers() {
        return Generators.sizes(1, 8).flatMap(Instances::integers);
    }
}
