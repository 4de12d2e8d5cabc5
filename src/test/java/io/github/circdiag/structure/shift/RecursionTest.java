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
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class RecursionTest {
    private final List<GaussianRational> x = exact(2, 3, 5);
    private final Recursion<GaussianRational> system = new Recursion<>(EXACT, exact(10, 8, 3), exact(4, 7, 6));

    @Test
    void substitutesInBothDirections() {
        assertThat(system.residual(x)).isEqualTo(exact(0, 0, 0));
        assertThat(system.residual(exact(1, 1, 1))).isEqualTo(exact(7, 2, -2));
        assertThat(system.log10Residual(exact(1, 1, 1))).isCloseTo(Math.log10(7 / 4.0), within(1e-12));
        assertThat(system.polynomial().coefficients()).isEqualTo(exact(390, -178, 20));
        assertThat(system.forward(EXACT.of(5))).contains(x);
        assertThat(system.backward(EXACT.of(5))).contains(x);
    }

    @Test
    void substitutionStopsAtAZero() {
        assertThat(system.forward(EXACT.zero())).isEmpty();
        assertThat(system.forward(GaussianRational.of(5, 0, 2))).isEmpty();
        assertThat(system.backward(EXACT.zero())).isEmpty();
        assertThat(system.backward(EXACT.of(6))).isEmpty();
    }

    @Test
    void aNewtonStepSolvesTheLinearisedSystem() {
        List<GaussianRational> start = exact(2, 1, 1);
        Matrix<GaussianRational> jacobian =
                Matrix.ofIntegers(EXACT, new long[] {1, 0, -10}, new long[] {-2, 1, 0}, new long[] {0, -3, 1});
        assertThat(system.jacobian(start).toMatrix().equalTo(jacobian)).isTrue();
        Matrix<GaussianRational> change =
                Matrix.ofColumn(EXACT, start).minus(Matrix.ofColumn(EXACT, system.newtonStep(start)));
        assertThat(jacobian.times(change).entries()).isEqualTo(system.residual(start));
    }

    @Test
    void newtonSolvesALongSystem() {
        RandomGenerator random = new SplittableRandom(1);
        List<DoubleComplex> a = Lists.tabulate(20_000, i -> DOUBLE.of(random.nextDouble(), 1));
        List<DoubleComplex> b = Lists.tabulate(a.size(), i -> DOUBLE.of(4, random.nextDouble()));
        Recursion<DoubleComplex> large = new Recursion<>(DOUBLE, a, b);
        assertThat(large.residual(large.newton(b, 16))).allMatch(residual -> residual.abs() < 1e-12);
    }

    @Test
    void newtonSaysWhenItFails() {
        Recursion<DoubleComplex> complexRoots = new Recursion<>(DOUBLE, List.of(DOUBLE.one()), List.of(DOUBLE.one()));
        // A zero, a singular Jacobian, and real iterates that wander for ever.
        for (double start : new double[] {0, 1, 0.3}) {
            assertThatThrownBy(() -> complexRoots.newton(List.of(DOUBLE.of(start, 0)), 16))
                    .isInstanceOf(UndecidedException.class);
        }
    }

    @Test
    void aSolutionFactorsTheTridiagonalMatrix() {
        PeriodicTridiagonal<GaussianRational> t =
                new PeriodicTridiagonal<>(EXACT, exact(5, 2, 1), system.b(), exact(4, 3, 2));
        Matrix<GaussianRational> dense =
                Matrix.ofIntegers(EXACT, new long[] {4, 4, 5}, new long[] {2, 7, 3}, new long[] {2, 1, 6});
        assertThat(t.recursion()).isEqualTo(system);
        assertThat(t.toMatrix().equalTo(dense)).isTrue();
        assertThat(t.lower(x).toMatrix().times(t.upper(x).toMatrix()).equalTo(dense))
                .isTrue();
    }

    @Test
    void refusesAMalformedSystem() {
        assertThatThrownBy(() -> new Recursion<>(EXACT, exact(1, 0), exact(1, 1)))
                .hasMessageContaining("nonzero");
        assertThatThrownBy(() -> new Recursion<>(EXACT, exact(1), exact(1, 1))).hasMessageContaining("1 and 2");
        assertThatThrownBy(() -> new Recursion<>(EXACT, exact(), exact())).hasMessageContaining("0 and 0");
    }
}
