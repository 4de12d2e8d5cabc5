package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitaryOrbitTest {
    private final Matrix<DoubleComplex> fourier =
            Matrix.of(DOUBLE, 4, 4, (i, j) -> DOUBLE.divide(DOUBLE.rootOfUnity((long) i * j, 4), DOUBLE.of(2)));

    private Matrix<DoubleComplex> rotatedCycle(double... moduli) {
        List<DoubleComplex> d = Lists.tabulate(4, k -> DoubleComplex.polar(moduli[k], k));
        return fourier.times(new PdMatrix<>(DOUBLE, d, Permutation.of(1, 2, 0, 3)).toMatrix())
                .times(fourier.adjoint());
    }

    @Test
    void aRotatedPdMatrixIsRecoveredWithItsCycles() {
        for (Matrix<DoubleComplex> a : List.of(rotatedCycle(4, 3, 2, 1), rotatedCycle(0, 3e300, 2e300, 1e300))) {
            UnitaryOrbit<DoubleComplex> found = UnitaryOrbit.recover(DOUBLE, a).orElseThrow();
            assertThat(found.toMatrix().log10ErrorFrom(a)).isLessThan(-12);
            assertThat(Lists.map(found.core().permutation().cycles(), List::size))
                    .containsExactlyInAnyOrder(3, 1);
        }
    }

    @Test
    void aShearIsOutsideAtAnyScale() {
        Matrix<DoubleComplex> shear = Matrix.ofIntegers(DOUBLE, new long[] {10, 1}, new long[] {0, 10});
        assertThat(UnitaryOrbit.recover(DOUBLE, shear)).isEmpty();
        assertThat(UnitaryOrbit.recover(DOUBLE, shear.scaled(DOUBLE.of(1e-200, 0))))
                .isEmpty();
    }

    @Test
    void repeatedSingularValuesDecideNothing() {
        assertThatThrownBy(() -> UnitaryOrbit.recover(DOUBLE, fourier))
                .isInstanceOf(UndecidedException.class)
                .hasMessageStartingWith("singular values 1 and 2");
        Matrix<DoubleComplex> slightShear = Matrix.ofIntegers(DOUBLE, new long[] {100_000, 1}, new long[] {0, 100_000});
        assertThatThrownBy(() -> UnitaryOrbit.recover(DOUBLE, slightShear)).isInstanceOf(UndecidedException.class);
        assertThat(UnitaryOrbit.recover(DOUBLE, Matrix.shift(DOUBLE, 3, 1))).isPresent();
    }
}
