package io.github.circdiag.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.structure.shift.Recursion;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PrecisionLadderTest {
    private static Enclosure at(Ball x) {
        return new Enclosure(Map.of(), Map.of("x", List.of(x)), true, Enclosure.SIMPLE);
    }

    private static SolutionSet concluded(Function<BallField, List<Enclosure>> attempt) {
        return new SolverLog(SolutionSet.Problem.RECURSION, 1, OptionalInt.empty())
                .conclude(new PrecisionLadder(17, 1_000_000).climb(2, attempt), 2);
    }

    @Test
    void twoDifferentSolutionsAreComplete() {
        assertThat(concluded(field -> List.of(at(field.of(2)), at(field.of(3)))).complete())
                .isTrue();
    }

    @Test
    void theSameSolutionTwiceIsNotComplete() {
        assertThat(concluded(field -> Collections.nCopies(2, at(field.of(2)))).extent())
                .isEqualTo(SolutionSet.Extent.UNDECIDED);
    }

    @Test
    void aBallThatIsWiderThanItsDigitsIsNotCertified() {
        SolutionSet set =
                concluded(field -> List.of(at(field.of(2)), at(field.of(3).withLogRadius(-50))));

        assertThat(set.extent()).isEqualTo(SolutionSet.Extent.UNDECIDED);
        assertThat(set.solutions()).extracting(Solution::certified).containsExactly(true, false);
    }

    @Test
    void aMovedSolutionMissesItsEquations() {
        BallField field = new BallField(200);
        Recursion<Ball> recursion = new Recursion<>(field, List.of(field.of(2)), List.of(field.of(3)));
        Ball moved = field.add(field.of(2), field.one().scaled(-150));

        assertThat(at(field.of(2))
                        .satisfying(recursion.residual(List.of(field.of(2))))
                        .proved())
                .isTrue();
        assertThatThrownBy(() -> at(moved).satisfying(recursion.residual(List.of(moved))))
                .isInstanceOf(IllegalStateException.class);
    }
}
