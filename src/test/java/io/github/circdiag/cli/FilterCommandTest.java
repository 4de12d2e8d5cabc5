package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterCommandTest {
    private static final String BLUR = "examples/blur.txt";
    private static final String PAIR = "examples/pair.txt";
    private static final String PULSE = "examples/pulse.txt";

    @TempDir
    Path folder;

    @Test
    void textLeavesOutRoundingNoiseAndAFileGoesBackIn() {
        assertThat(Run.of("convolve", BLUR, PULSE).out().lines()).containsExactly("0", "5", "13", "8", "4", "0");
        Path blurred = folder.resolve("blurred.npy");
        assertThat(Run.of("convolve", BLUR, PULSE, "-o", blurred).out()).startsWith("wrote 6 values");
        assertThat(Run.of("deconvolve", BLUR, blurred).out().lines()).containsExactly("0", "10", "20", "0", "0", "0");
    }

    @Test
    void complexDataGivesPairs() throws IOException {
        Path turn = Files.writeString(folder.resolve("turn.txt"), "1j\n");
        assertThat(Run.of("convolve", turn, PAIR, "--json", "--digits", 5).out())
                .contains("\"values\":[[0,1],[0,1]]");
        assertThat(Run.of("deconvolve", turn, PAIR).out().lines()).containsExactly("0-1j", "0-1j");
    }

    @Test
    void aSingularKernelExitsOneUnlessTheLeastNormIsWanted() {
        Run refused = Run.of("deconvolve", PAIR, PULSE, "-o", folder.resolve("x.csv"));
        assertThat(refused.code()).isEqualTo(1);
        assertThat(refused.err()).contains("1 of the 6 frequencies (counted from 0): 3");
        assertThat(folder).isEmptyDirectory();
        assertThat(Run.of("deconvolve", PAIR, PULSE, "--min-norm", "--json").out())
                .contains("\"killed\":[3]", "\"condition\":2");
    }

    @Test
    void warnsIfFewDigitsAreSure() throws IOException {
        Path nearly = Files.writeString(folder.resolve("nearly.txt"), "1\n0.9999999999999\n");
        assertThat(Run.of("deconvolve", nearly, PULSE).err()).contains("may be off by", "--digits");
    }

    @Test
    void aTableIsNoVector() {
        Run run = Run.of("convolve", BLUR, "examples/cooling.csv");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("11 rows and 2 columns");
    }

    @Test
    void roundedDataGetsACutoffAndNoAdviceOfDigits() throws IOException {
        Path nearly = Files.writeString(folder.resolve("nearly.txt"), "1\n0.9999999999999\n");
        Path signal = Files.writeString(folder.resolve("signal.txt"), "1.000001\n3.000000\n5.000000\n3.000000\n");
        assertThat(Run.of("deconvolve", nearly, signal).err())
                .contains("the data's own rounding", "--cutoff 0.0001")
                .doesNotContain("--digits");
        Run cut = Run.of("deconvolve", nearly, signal, "--cutoff", "0.0001", "--json");
        assertThat(cut.out()).contains("\"killed\":[2]", "\"data_error\":");
        assertThat(cut.err()).doesNotContain("warning");
    }

    @Test
    void kernelAndSignalMayShareAFileThatIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("both.json"), "{\"h\": [2, 1], \"x\": [1, 2, 3]}");
        assertThat(Run.of("convolve", file + ":h", file + ":x").out().lines()).containsExactly("5", "5", "8");
        assertThat(Run.of("convolve", file + ":h", file + ":x", "-o", file).err())
                .contains("it is the input");
    }
}
