package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.DOUBLE;
import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.structure.Examples;
import io.github.circdiag.structure.shift.RecursionRoots.Count;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;

class RecursionRootsTest {
    private static RecursionRoots<GaussianRational> withUnitA(long... b) {
        return RecursionRoots.of(new Recursion<>(EXACT, Collections.nCopies(b.length, EXACT.one()), exact(b)));
    }

    private static void assertSolves(RecursionRoots<GaussianRational> roots, Count count, int solutions) {
        Recursion<DoubleComplex> rounded = roots.recursion().map(DOUBLE, DOUBLE::of);
        assertThat(roots.count()).isEqualTo(count);
        assertThat(roots.solutions(DOUBLE, DOUBLE::of))
                .hasSize(solutions)
                .doesNotHaveDuplicates()
                .allMatch(x -> rounded.log10Residual(x) < -11);
    }

    @Test
    void tellsTheCasesApart() {
        assertSolves(withUnitA(3), Count.TWO, 2);
        assertSolves(withUnitA(2, 2, 2), Count.DOUBLE, 1);
        assertSolves(withUnitA(1, 1, 2), Count.NONE, 0);
        assertThat(withUnitA(1, 1, 1).count()).isEqualTo(Count.INFINITELY_MANY);
        assertThatThrownBy(() -> withUnitA(1, 1, 1).solutions(DOUBLE, DOUBLE::of))
                .isInstanceOf(SingularException.class);
    }

    @Test
    void rejectsRootsThatMakeAnUnknownZero() {
        assertSolves(withUnitA(1, 2, 1), Count.NONE, 0);
        assertThat(withUnitA(1, 2, 1).rejected()).isEqualTo(exact(1, 1));
        RecursionRoots<GaussianRational> one = RecursionRoots.of(new Recursion<>(EXACT, exact(3, 1), exact(1, 0)));
        assertSolves(one, Count.ONE, 1);
        assertThat(one.rejected()).isEqualTo(exact(0));
    }

    @Test
    void followsTheRepellingRootBackwards() {
        long[] b = new long[60];
        Arrays.setAll(b, i -> 3 + i % 4);
        assertSolves(withUnitA(b), Count.TWO, 2);
    }

    @Test
    void theDoubleRootHasAllItsDigits() {
        ApfloatField field = new ApfloatField(50);
        List<Apcomplex> x = withUnitA(2, 2, 2).solutions(field, field::of).get(0);
        assertThat(Examples.distance(field, x, Examples.numbers(field, 1, 1, 1)))
                .isLessThan(-46);
    }
}
