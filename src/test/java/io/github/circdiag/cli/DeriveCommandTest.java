package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.symbolic.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DeriveCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    alpha       | 1 | No condition is left
                    alpha       | 2 | alpha^2 = b1*b2/(a1*a2)
                    recursion   | 1 | c1 = -b1
                    recursion   | 2 | c1 = -a1 + a2 - b1*b2
                    inverse     | 1 | delta = 1 + d1
                    inverse     | 2 | g2x1 = -d2/delta
                    inverse     | 4 | h2 = -alpha^3/sigma
                    determinant | 1 | delta = a1 + b1
                    determinant | 4 | delta = a1*a2*a3*a4 - b1*b2*b3*b4
                    system      | 1 | There is no equation
                    system      | 3 | a3x3 + a1x3*x3 + a2x3*x1*x3 = 0
                    direct      | 1 | There is no equation
                    direct      | 2 | a2x1*d2 - a1x1*alpha*d1 = 0
                    """)
    void printsText(String topic, int n, String line) {
        Run run = Run.of("derive", topic, "--n", n);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains(line).matches("\\p{ASCII}*");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void printsLatexForALowerDegree() {
        assertThat(Run.of("derive", "system", "--n", 4, "--degree", 1, "--format", "latex")
                        .out())
                .startsWith("% (4.7) for n = 4 and degree 1")
                .contains("\\begin{gather*}", "a_{1,1} + a_{2,1} x_{1} = 0 \\\\", "e_{4,4} = a_{1,4}");
    }

    @Test
    void jsonKeepsToItsFirstVersion() throws IOException {
        String sample = Files.readString(Path.of("src/test/resources/samples/derivation-v1.json"));
        assertThat(Run.of("derive", "system", "--n", 2, "--json").out()).isEqualToIgnoringNewLines(sample);
        assertThat(Run.of("derive", "system", "--n", 2, "--format", "json").out())
                .isEqualToIgnoringNewLines(sample);
    }

    @ParameterizedTest
    @EnumSource(Topic.class)
    void statesItsLimitAndRefusesBeyondIt(Topic topic) {
        assertThat(Run.of("derive", "--help").out()).containsPattern(topic.label() + " +" + topic.limit() + " ");
        for (int n : new int[] {0, topic.limit() + 1}) {
            Run run = Run.of("derive", topic.label(), "--n", n);
            assertThat(run.code()).isEqualTo(Exit.BAD_INPUT);
            assertThat(run.err()).contains("from 1 to " + topic.limit() + ", but got " + n);
            assertThat(run.out()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "system --n 3 --degree 3, below n = 3",
        "system --n 3 --degree 0, at least 1",
        "alpha --n 3 --degree 1, system only",
        "alpha --n 3 --json --format latex, contradicts",
        "beta --n 3, beta",
        "alpha, --n"
    })
    void refusesBadRequests(String arguments, String message) {
        Run run = Run.of((Object[]) ("derive " + arguments).split(" ", -1));
        assertThat(run.code()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }
}
