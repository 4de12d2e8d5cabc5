package io.github.circdiag.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.UndecidedException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class AberthTest {
    private static final DoubleField FIELD = DoubleField.DOUBLE;

    private static <T> void assertFinds(ComplexField<T> field, List<T> roots, double log10Error) {
        List<T> found = Aberth.roots(field, Polynomial.withRoots(field, roots).scaled(field.of(3)));
        assertThat(found).hasSameSizeAs(roots);
        for (T root : roots) {
            Predicate<T> near = z -> field.log10Abs(field.subtract(z, root)) <= field.log10Abs(root) + log10Error;
            assertThat(found.stream().filter(near).count()).isEqualTo(Collections.frequency(roots, root));
        }
    }

    private static List<DoubleComplex> real(double... values) {
        return Arrays.stream(values).mapToObj(x -> FIELD.of(x, 0)).toList();
    }

    @Test
    void findsComplexRootsOfARealPolynomial() {
        assertFinds(FIELD, List.of(FIELD.of(0, 1), FIELD.of(0, -1)), -12);
        assertFinds(FIELD, Lists.tabulate(24, k -> FIELD.multiply(FIELD.of(2), FIELD.rootOfUnity(7L * k, 24))), -11);
    }

    @Test
    void findsRootsOfVeryDifferentSizes() {
        assertFinds(FIELD, real(1e-35, -2e-35, 1e-20, 1, -3, 1e15, 2e15, 1e30), -11);
    }

    @Test
    void repeatsMultipleRoots() {
        assertFinds(FIELD, real(0, 0, 2, 2, 5), -5);
        assertFinds(FIELD, real(), 0);
    }

    @Test
    void reachesAnyPrecision() {
        ApfloatField field = new ApfloatField(80);
        assertFinds(field, List.of(field.of(1), field.of(2, 1), field.divide(field.of(-1), field.of(3))), -75);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatThrownBy(() -> Aberth.roots(FIELD, new Polynomial<>(FIELD, real())))
                .hasMessageContaining("zero polynomial");
        assertThatThrownBy(() -> Aberth.roots(FIELD, new Polynomial<>(FIELD, real(1, Double.NaN, 1))))
                .isInstanceOf(UndecidedException.class);
    }
}
