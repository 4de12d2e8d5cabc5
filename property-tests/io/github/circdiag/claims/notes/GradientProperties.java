package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("gradient")
class GradientProperties {
    @Property(tries = 20)
    void theFormulaIsTheDerivative(@ForAll("parameters") Integer n, @ForAll("rows") List<List<Integer>> rows) {
        SymjaField field = SymjaField.get();
        Matrix<Expression> data = Matrix.of(
                field,
                rows.size(),
                Gradient.monomials(n) + 1,
                (i, j) -> field.of(rows.get(i).get(j)));
        Laws.assertHolds(Gradient.law(n, data, Variant.STATED));
    }

    @Provide
    Arbitrary<Integer> parameters() {
        return Generators.sizes(1, 3);
    }

    @Provide
    Arbitrary<List<List<Integer>>> rows() {
        return Instances.integers(Gradient.monomials(3) + 1).list().ofMinSize(1).ofMaxSize(4);
    }
}
