package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("qr-cost")
class QrCostProperties {
    @Property
    void aReflectionIsARankOneUpdate(@ForAll("columns") List<List<GaussianRational>> columns) {
        Matrix<GaussianRational> a = Matrix.ofRows(GaussianField.QI, columns.subList(1, columns.size()))
                .transpose();
        Laws.assertHolds(QrCost.law(a, columns.get(0), Variant.STATED));
    }

    @Property(tries = 40)
    void staysWithinTheBound(@ForAll("sizes") Integer n, @ForAll("sizes") Integer more) {
        Laws.assertHolds(QrCost.costLaw(n + more - 1, n, Variant.STATED));
    }

    @Provide
    Arbitrary<List<List<GaussianRational>>> columns() {
        return Generators.sizes(1, 5)
                .flatMap(m -> Instances.reals(m).list().ofMinSize(2).ofMaxSize(5));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Generators.sizes(1, 12);
    }
}
