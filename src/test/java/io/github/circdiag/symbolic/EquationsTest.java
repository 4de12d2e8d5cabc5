package io.github.circdiag.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EquationsTest {
    private final SymjaField f = SymjaField.get();
    private final Expression x = f.symbol("x");
    private final Expression y = f.symbol("y");

    /** The equations x + y = 3 and xy = 2. */
    private final Equations equations = new Equations(
            Matrix.ofColumn(f, List.of(f.add(x, y), f.multiply(x, y))), Matrix.ofColumn(f, List.of(f.of(3), f.of(2))));

    @Test
    void eliminatesAnUnknown() {
        equations.eliminate(x, 0, 0);
        assertThat(equations.remaining()).singleElement().hasToString("-2 + 3*y - y^2");
        assertThat(equations.solution().apply(f.negate(x))).hasToString("-3 + y");
    }

    @Test
    void refusesAnEquationThatIsNotLinear() {
        equations.eliminate(x, 0, 0);
        assertThatThrownBy(() -> equations.eliminate(y, 1, 0))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContaining("not linear in y");
    }

    @Test
    void aResidualIsRelativeToTheLargestTerm() {
        equations.eliminate(x, 0, 0);
        Valuation<GaussianRational> values = new Valuation<>(GaussianField.QI);
        assertThat(values.with(y, GaussianField.QI.of(2)).log10Residual(equations.remaining()))
                .isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(values.with(y, GaussianField.QI.of(10)).log10Residual(equations.remaining()))
                .isCloseTo(Math.log10(0.72), within(1e-12));
    }
}
