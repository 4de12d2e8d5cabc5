package io.github.circdiag.claims.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckTest {
    private static final Variant TWIN = Variant.twin("wrong");

    private final Check.Builder builder = Check.of(Kind.EXACT, "a check", 2, 3, 5);
    private final List<Integer> seen = new ArrayList<>();

    private Outcome law(int instance, Variant variant) {
        seen.add(instance);
        return Outcome.require(!variant.is(TWIN), "the twin");
    }

    private static List<Outcome> run(Check check, Variant variant) {
        return check.cases().at(3, new SplittableRandom(1), variant).toList();
    }

    @Test
    void sizesRunUpToTheLimit() {
        Check check = builder.once(this::law).refuting(TWIN);
        assertThat(check.sizes()).containsExactly(2, 3, 4, 5);
        assertThat(check.usualMax()).isEqualTo(3);
        assertThat(check.twins()).containsExactly(TWIN);
        assertThat(Check.of(Kind.MEASURED, "listed", List.of(4, 64)).usualMax()).isEqualTo(64);
        assertThat(seen).isEmpty();
    }

    @Test
    void everyListedInstanceMeetsTheLaw() {
        run(builder.once(this::law), Variant.STATED);
        run(builder.enumerated(n -> Stream.of(-n, 2 * n), this::law), Variant.STATED);
        run(builder.drawn((n, random) -> Stream.of(n + random.nextInt(1)), this::law), Variant.STATED);
        assertThat(seen).containsExactly(3, -3, 6, 3);
    }

    @Test
    void aTwinMeetsTheSameSamples() {
        Check check = builder.sampled(4, (n, random) -> random.nextInt(), this::law);
        assertThat(run(check, Variant.STATED)).hasSize(4).containsOnly(Outcome.HOLDS);
        assertThat(run(check, TWIN))
                .allMatch(outcome -> outcome.counterexample().isPresent());
        assertThat(seen.subList(0, 4)).doesNotHaveDuplicates().isEqualTo(seen.subList(4, 8));
    }

    @Test
    void aStatementKeepsWhatEachStepAdds() {
        assertThat(Statement.of("id", "title", Source.PAPER, "place", "text")
                        .withCaveats("caveat")
                        .withMisprints("slip")
                        .restingOn("other")
                        .expecting(Status.CITED))
                .isEqualTo(new Statement(
                        "id",
                        "title",
                        Source.PAPER,
                        "place",
                        "text",
                        Status.CITED,
                        List.of("other"),
                        List.of(new Slip(Slip.Group.MISPRINT, "slip")),
                        List.of("caveat")));
    }

    @Test
    void samplesHaveZerosOnlyWhereTheyMay() {
        RandomGenerator random = new SplittableRandom(1);
        GaussianRational zero = GaussianField.QI.zero();
        assertThat(Samples.vector(200, random, Samples::small)).contains(zero);
        assertThat(Samples.vector(200, random, Samples::nonzero)).doesNotContain(zero);
        assertThat(Samples.matrix(10, 20, random, Samples::generic).entries())
                .hasSize(200)
                .doesNotContain(zero)
                .doesNotHaveDuplicates();
    }
}
