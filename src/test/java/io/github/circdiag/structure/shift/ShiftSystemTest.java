package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.DOUBLE;
import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftSystemTest {
    private final ShiftSystem<GaussianRational> system =
            new ShiftSystem<>(new Band<>(EXACT, List.of(exact(1, 5, 9), exact(4, 8, 3), exact(7, 2, 6))));

    @Test
    void evaluatesTheEquations() {
        assertThat(system.residual(exact(1, 2, 3))).isEqualTo(exact(19, 33, 36));
        assertThat(system.log10Residual(exact(1, 2, 3))).isCloseTo(Math.log10(33 / 16.0), within(1e-12));
    }

    @Test
    void thePencilIsTheSystemInY() {
        assertThat(system.pencil(EXACT.of(10)).entries()).isEqualTo(exact(1, 4, 7, 20, 5, 8, 30, 60, 9));
        assertThat(system.solution(EXACT.of(24), exact(2, 4, 12))).contains(exact(2, 3, 4));
        assertThat(system.solution(EXACT.of(24), exact(2, 0, 12))).isEmpty();
    }

    @Test
    void aNewtonStepSquaresTheError() {
        ShiftSystem<DoubleComplex> random = new ShiftSystem<>(Band.of(Examples.gaussian(DOUBLE, 5, 1), 3));
        List<DoubleComplex> x = random.solutions(DOUBLE).get(0);
        List<DoubleComplex> start = Lists.tabulate(5, i -> DOUBLE.multiply(x.get(i), DOUBLE.of(1, 1e-6 * i)));
        assertThat(Examples.distance(DOUBLE, random.newtonStep(start), x)).isLessThan(-9);
        assertThatThrownBy(() -> system.newtonStep(exact(0, 1, 1))).isInstanceOf(SingularException.class);
    }

    @Test
    void aBandOfDegreeJHasJSolutionsAtAnyScale() {
        for (int degree = 1; degree < 7; degree++) {
            for (double scale : new double[] {1, 1e4, 1e-4}) {
                Band<DoubleComplex> plain = Band.of(Examples.gaussian(DOUBLE, 7, degree), degree);
                ShiftSystem<DoubleComplex> scaled = new ShiftSystem<>(new Band<>(
                        DOUBLE,
                        Lists.tabulate(
                                degree + 1,
                                k -> Lists.map(
                                        plain.diagonals().get(k),
                                        entry -> DOUBLE.multiply(entry, DOUBLE.of(Math.pow(scale, k), 0))))));
                List<List<DoubleComplex>> all = scaled.solutions(DOUBLE);
                assertThat(all).hasSize(degree).allMatch(x -> scaled.log10Residual(x) <= -13);
                assertThat(all.stream().map(x -> Math.round(1e6 * x.get(0).angle())))
                        .doesNotHaveDuplicates();
                double mean = all.stream()
                        .flatMap(List::stream)
                        .mapToDouble(DOUBLE::log10Abs)
                        .average()
                        .orElseThrow();
                assertThat(DOUBLE.log10Abs(scaled.meanModulus(DOUBLE))).isCloseTo(mean, within(1e-9));
            }
        }
    }

    @Test
    void anExactlySingularPencilStillGivesItsVector() {
        List<Eigenpair<DoubleComplex>> pairs =
                Eigenpair.all(DOUBLE, z -> Matrix.diagonal(DOUBLE, List.of(DOUBLE.one(), z)), 1, DOUBLE.one());
        assertThat(pairs).singleElement().satisfies(pair -> {
            assertThat(pair.value().abs()).isZero();
            assertThat(Lists.map(pair.vector(), DoubleComplex::abs)).containsExactly(0.0, 1.0);
        });
        assertThatThrownBy(() ->
                        Eigenpair.all(DOUBLE, z -> Matrix.diagonal(DOUBLE, List.of(DOUBLE.zero())), 1, DOUBLE.one()))
                .isInstanceOf(UndecidedException.class);
    }

    @Test
    void refusesBandsThatAreNotGeneric() {
        Matrix<DoubleComplex> identity = Matrix.identity(DOUBLE, 3);
        assertThatThrownBy(() -> new ShiftSystem<>(Band.of(identity, 0))).hasMessageContaining("no linear factor");
        assertThatThrownBy(() -> new ShiftSystem<>(Band.of(identity)).solutions(DOUBLE))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContaining("diagonal 0 or 2");
    }
}
