package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.io.NamedArrays;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("data.txt"), text.replace(';', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recursion | 1 4; 2 5      | 0 | the list is complete
            recursion | 1 2; 1 2      | 0 | multiplicity 2
            recursion | 1 0; 2 0      | 1 | no solution
            recursion | 1 1; 1 1; 1 1 | 3 | infinitely many
            system    | 1 0; 2 3      | 1 | zero on an outer diagonal
            alpha     | 1 2 3; 4 5 6  | 2 | Transpose it
            system    | 1 2 3; 4 5 6  | 2 | square
            other     | 1 2           | 2 | unknown topic
            """)
    void eachCaseHasItsWordsAndItsExitCode(String topic, String data, int code, String words) throws IOException {
        Run run = Run.of("solve", topic, file(data));

        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out() + run.err()).contains(words);
    }

    @Test
    void aHeaderMayNameBFirst() throws IOException {
        assertThat(Run.of("solve", "alpha", file("b a;6 2")).out()).containsPattern("alpha +3\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "solutions-v1.json, solve direct examples/two-by-two.csv --digits 20 --json",
        "inspection-v1.json, inspect examples/two-cycles.csv --json"
    })
    void theSamplesAreStillWhatIsPrinted(String sample, String command) throws IOException {
        assertThat(Run.of((Object[]) command.split(" ", -1)).out())
                .isEqualToIgnoringNewLines(Files.readString(Path.of("src/test/resources/samples", sample)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat"})
    void arraysHaveOneRowForEachSolution(String extension) {
        Path written = folder.resolve("out." + extension);
        Run.of("solve", "direct", "examples/two-by-two.csv", "-o", written);

        for (Path file : List.of(written, Path.of("src/test/resources/samples/solutions-v1." + extension))) {
            assertThat(NamedArrays.<Long>read(file, arrays -> arrays.integer("complete")))
                    .isEqualTo(1);
            assertThat(MatrixFiles.read(file, ReadOptions.DEFAULT.withVariable("d"))
                            .matrix()
                            .get(1, 1)
                            .realAsDouble())
                    .isCloseTo(Math.sqrt(1.5) / 3, within(1e-15));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"npy", "csv", "txt"})
    void tablesHaveOneRowForEachSolution(String extension) throws IOException {
        Path written = folder.resolve("out." + extension);
        Run.of("solve", "alpha", file("1 8; 2 1"), "-o", written);

        assertThat(MatrixFiles.read(written).matrix().row(0).toInterleaved())
                .containsExactly(-2, 0, 1, 0, -0.5, 0, 1, 0, -4, 0);
    }

    @Test
    void numbersBeyondDoublesAreNotRoundedAway() throws IOException {
        Path written = folder.resolve("out.npz");
        Run run = Run.of("solve", "alpha", file("1 1e-999; 1 1"), "-o", written);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("Write .json");
        assertThat(written).doesNotExist();
    }

    @Test
    void plotsAreDrawn() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Run.of("solve", "system", file("1e-999 2 3; 5 7 1; 1 4 1"), "--plot", plot);
        assertThat(plot)
                .content(StandardCharsets.UTF_8)
                .contains("μ of 2 solutions", "|μ|")
                .doesNotContain("NaN");

        assertThat(Run.of("solve", "system", file("1 0; 0 1"), "--plot", plot).code())
                .isEqualTo(1);
        assertThat(plot).content(StandardCharsets.UTF_8).contains("μ of 0 solutions");

        Run.of("inspect", "examples/two-cycles.csv", "--plot", plot);
        assertThat(plot).content(StandardCharsets.UTF_8).contains("as given", "reordered, of degree 1");
    }

    @Test
    void aBlockWithAZeroRowIsCertified() {
        Run run = Run.of(
                "check",
                "src/test/resources/samples/factors-v1-block.json",
                "--matrix",
                "examples/two-modes.csv",
                "--certify");

        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("\nCERTIFIED");
    }

    @Test
    void certifyingHasThreeOutcomes() throws IOException {
        Path factors = folder.resolve("factors.json");
        Run.of("factor", "examples/generic4.csv", "-o", factors);
        Run proved = Run.of("check", factors, "--matrix", "examples/generic4.csv", "--certify", "--json");
        Run wrong = Run.of("check", factors, "--matrix", "examples/gain.csv", "--certify", "--json");
        Path circulant = file("1 3 2; 2 1 3; 3 2 1");
        Run.of("factor", circulant, "-o", factors);
        Run few = Run.of("check", factors, "--matrix", circulant, "--certify");

        assertThat(List.of(proved.code(), wrong.code(), few.code())).containsExactly(0, 1, 3);
        assertThat(proved.out()).containsPattern("\"certified\":true,\"radius\":[\\d.]+E-1\\d");
        assertThat(wrong.out()).contains("\"certified\":false").doesNotContain("radius");
        assertThat(few.out()).contains("NOT CERTIFIED", "too few factors");
        assertThat(Run.of("check", factors, "--certify").code()).isEqualTo(2);
    }
}
