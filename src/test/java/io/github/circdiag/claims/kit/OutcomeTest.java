package io.github.circdiag.claims.kit;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Counterexample.NamedMatrix;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private final Outcome failure = Outcome.fails("no");

    @Test
    void aFailureShowsTheInstanceAndThenBothSides() {
        Outcome outcome = Outcome.equal(QI, "a", QI.of(1), "b", QI.of(2)).given("v", QI, List.of(QI.of(3), QI.of(4)));
        assertThat(outcome.counterexample())
                .contains(new Counterexample(
                        "$a$ differs from $b$.",
                        List.of(
                                new NamedMatrix("v", List.of(List.of("3"), List.of("4"))),
                                new NamedMatrix("a", List.of(List.of("1"))),
                                new NamedMatrix("b", List.of(List.of("2"))))));
        assertThat(Outcome.equal(QI, "a", QI.one(), "b", QI.one())).isSameAs(Outcome.HOLDS);
    }

    @Test
    void vacuousPartsAreNoEvidenceAndHideNoFailure() {
        assertThat(Outcome.all(Stream.of()).isVacuous()).isTrue();
        assertThat(Outcome.all(Stream.of(Outcome.VACUOUS, Outcome.VACUOUS)).isVacuous())
                .isTrue();
        assertThat(Outcome.all(Stream.of(Outcome.VACUOUS, Outcome.HOLDS, Outcome.VACUOUS)))
                .isSameAs(Outcome.HOLDS);
        assertThat(Outcome.all(Stream.of(Outcome.HOLDS, Outcome.VACUOUS, failure, Outcome.HOLDS)))
                .isSameAs(failure);
    }

    @Test
    void nothingIsEvaluatedAfterAFailure() {
        Supplier<Outcome> never = () -> {
            throw new AssertionError("evaluated");
        };
        assertThat(failure.and(never)).isSameAs(failure);
        assertThat(Outcome.all(
                        Stream.<Supplier<Outcome>>of(() -> failure, never).map(Supplier::get)))
                .isSameAs(failure);
    }

    @Test
    void onlyAnErrorThatFallsWithThePrecisionPasses() {
        assertThat(Precisions.errorFalls("it", field -> 14.0 - field.digits())).isSameAs(Outcome.HOLDS);
        assertThat(Precisions.errorFalls("it", field -> 14.5 - field.digits()).counterexample())
                .isPresent();
        assertThat(Precisions.errorFalls("it", field -> Double.NaN).counterexample())
                .isPresent();
        assertThat(Precisions.errorFalls("it", field -> -28)
                        .counterexample()
                        .orElseThrow()
                        .explanation())
                .isEqualTo("At 60 digits, it is $10^{-28.0}$.");
    }
}
