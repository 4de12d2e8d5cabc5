package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    @Test
    void printsNamedCoefficientsAndWritesThem() throws IOException {
        Path out = folder.resolve("x.txt");
        Run run = Run.of("fit", table("y,t\n1,0\n0,1\n3,2\n10,3\n"), "--degree", 2, "-o", out);

        assertThat(run.code()).isZero();
        assertThat(run.out().lines())
                .startsWith("intercept   1", "t          -3", "t^2         2", "", "response   y, 4 rows");
        assertThat(Files.readAllLines(out)).containsExactly("1", "-3", "2");
    }

    @Test
    void theResponseIsChosenByNameOrNumber() throws IOException {
        Path file = table("a,b\n1,2\n2,4\n");
        assertThat(Run.of("fit", file, "--no-intercept", "--json").out())
                .contains("\"response\":\"b\"", "\"coefficients\":[2]");
        for (String first : List.of("a", "A", "1")) {
            assertThat(Run.of("fit", file, "--no-intercept", "--json", "--response", first)
                            .out())
                    .contains("\"coefficients\":[0.5]");
        }
        assertThat(Run.of("fit", file, "--response", 3).err()).contains("no column 3", "one of a, b");
        assertThat(Run.of("fit", table("y,y\n1,2\n2,4\n")).err()).contains("both named y");
    }

    @Test
    void complexDataGivesPairs() throws IOException {
        Path file = table("1,1+2j\n1j,-2+1j\n");
        assertThat(Run.of("fit", file, "--no-intercept", "--json").out()).contains("\"coefficients\":[[1,2]]");
        assertThat(Run.of("fit", file, "--no-intercept").out()).startsWith("column1   1+2j");
    }

    @Test
    void dependentColumnsExitOneUnlessTheLeastNormIsWanted() {
        Run refused = Run.of("fit", "examples/dependent.csv");
        assertThat(refused.code()).isEqualTo(1);
        assertThat(refused.err()).contains("perimeter is a combination of width, height");
        assertThat(Run.of("fit", "examples/dependent.csv", "--min-norm").out()).contains("rank       3 of 4");
    }

    @Test
    void warnsOfColumnsThatOnlyRoundingKeepsApart() throws IOException {
        Run run = Run.of("fit", table("a,b,y\n1,0.3333333333333333,1\n2,0.6666666666666666,2\n3,1,5\n"));
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("nearly dependent");
    }

    @Test
    void plotsAgainstThePredictorOrTheRow() throws IOException {
        Path plot = folder.resolve("fit.svg");
        assertThat(Run.of("fit", table("y,t<b>\n0,1\n1,3\n2,2\n"), "--plot", plot)
                        .code())
                .isZero();
        assertThat(Files.readString(plot)).contains("t&lt;b&gt;", "data - fit").doesNotContain("<b>");
        assertThat(Run.of("fit", table("a,b,y\n0,1,1j\n1,3,2\n2,2,0\n5,1,1\n"), "--plot", plot)
                        .code())
                .isZero();
        assertThat(Files.readString(plot)).contains(">row<", "residual, imaginary");
    }

    @Test
    void badRequestsExitTwo() {
        assertThat(List.of(
                        Run.of("fit", "examples/dependent.csv", "--degree", 2),
                        Run.of("fit", "examples/cooling.csv", "--plot", folder.resolve("fit.png")),
                        Run.of("fit", "examples/cooling.csv", "-o", folder.resolve("fit.xlsx")),
                        Run.of("interpolate", "examples/dependent.csv")))
                .extracting(Run::code)
                .containsOnly(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void interpolatesAndWarnsIfTheDigitsAreTooFewToEvaluate() throws IOException {
        assertThat(Run.of("interpolate", "examples/points.csv", "--json", "--digits", 9)
                        .out())
                .contains("\"coefficients\":[1,0.666666667,0.25,0.0833333333]");
        Run cancelling = Run.of("interpolate", table("1e9,1\n1000000001,2\n1000000003,1\n1000000007,3\n"));
        assertThat(cancelling.out()).startsWith("t^0");
        assertThat(cancelling.err()).contains("misses the values", "--digits");
        assertThat(Run.of("interpolate", table("1,2\n1,3\n")).code()).isEqualTo(1);
    }

    @Test
    void takesWeightsAndChosenColumnsAndCountsTheGaps() throws IOException {
        Path file = table("x,w,y,s\n1,5%,3,0.1\nNA,1%,4,1\n2,,5.1,0.1\n3,,6.9,0.2\n4,7%,12,5\n");
        assertThat(Run.of("fit", file, "--predictors", "x", "--sigma", "s", "--drop-missing", "--digits", 10, "--json")
                        .out())
                .contains("\"coefficients\":[1.029255531,2.002762382]", "\"dropped_rows\":1", "\"weighted\":true");
    }

    @Test
    void warnsIfTheDigitsOrTheFileCannotHoldTheFit() throws IOException {
        Path file = table("t,y\n1700000000.1,1\n1700000000.2,1.5\n1700000000.4,2.9\n1700000000.7,3.1\n");
        assertThat(Run.of("fit", file, "--degree", 2).err()).doesNotContain("to reach");
        assertThat(Run.of("fit", file, "--degree", 2, "--digits", 17).err())
                .contains("to reach the stated residual, but have 17");
        assertThat(Run.of("fit", file, "--degree", 2, "-o", folder.resolve("x.npy"))
                        .err())
                .contains("holds doubles");
    }
}
