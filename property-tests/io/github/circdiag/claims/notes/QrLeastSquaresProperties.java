package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("qr-least-squares")
class QrLeastSquaresProperties {
    @Property(tries = 20)
    void solvesTheNormalEquations(@ForAll("data") Matrix<GaussianRational> data) {
        Laws.assertHolds(QrLeastSquares.law(data, Variant.STATED));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> data() {
        return Combinators.combine(Generators.sizes(1, 4), Generators.sizes(0, 3))
                .flatAs((n, extra) -> Generators.matrices(n + extra, n + 1));
    }
}
