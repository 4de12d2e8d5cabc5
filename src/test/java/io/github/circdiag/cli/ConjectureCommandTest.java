package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConjectureCommandTest {
    @TempDir
    Path folder;

    private static Run conjecture(String arguments, Object... more) {
        return Run.of(Stream.concat(Stream.of(("conjecture " + arguments).split(" ", -1)), Stream.of(more))
                .toArray());
    }

    @Test
    void changesMethodAfterThePapersRange() {
        Run run = conjecture("20..21 --json");
        assertThat(run.code()).isZero();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("{\"n\":20,\"rank\":400,\"method\":\"jacobian\",\"verdict\":\"proved\""),
                        line -> assertThat(line)
                                .startsWith("{\"n\":21,\"rank\":441,\"method\":\"blocks\",\"verdict\":\"proved\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2..12 --word T --factors n/2+1 | 0 | proved for n = 2..12",
                "2..12 --word T --factors n/2 | 1 | refuted for n = 2..12",
                "7 --word dcd --factors 3 | 1 | only 19 parameters",
                "4 --word L --factors 3 | 3 | chance at most 9.3E-15",
                "2,9 --word C --factors 3 | 1 | undecided for n = 2",
                "30 --factors min | 0 | 31 factors CDCDCDCDC..., rank 900 of 900 (blocks, seed 1); fewer have too few",
                "4 --word LLLU --factors min | 0 | 4 factors LLLU, rank 16 of 16 (jacobian, seed 1); fewer were not",
                "4 --word C --factors min | 3 | undecided",
                "1 | 0 | proved"
            })
    void givesVerdicts(String arguments, int code, String text) {
        Run run = conjecture(arguments);
        assertThat(run.out()).contains(text);
        assertThat(run.code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2..100000 | memory",
                "2,200 --method jacobian | memory",
                "5 --word CX | letter 2",
                "5 --word T --method blocks | only the conjecture's word",
                "5 --factors n --method blocks | only the conjecture's word",
                "2..9 --factors n-2 | at n = 2",
                "5 --threads 0 | threads"
            })
    void refusesBeforeAnyWork(String arguments, String cause) {
        Run run = conjecture(arguments);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void givesTheSameOnAnyNumberOfThreads() {
        assertThat(conjecture("2..30 --json --threads 5")).isEqualTo(conjecture("2..30 --json --threads 1"));
    }

    @Test
    void resumesAndRemakesWhatIsLostOrDamaged() throws IOException {
        conjecture("2..6 --out", folder);
        String fourth = Files.readString(folder.resolve("n0004.json"));
        Files.delete(folder.resolve("n0003.json"));
        Files.writeString(folder.resolve("n0004.json"), fourth.substring(0, 40));
        Files.writeString(folder.resolve("n0005.json"), fourth);
        Run run = conjecture("2..7 --out", folder);
        assertThat(run.out().lines().filter(line -> line.contains("on file")).map(line -> line.substring(0, 5)))
                .containsExactly("n = 2", "n = 6");
        assertThat(run.err()).contains("2 of 6", "not recomputed");
        assertThat(folder.resolve("n0004.json")).hasContent(fourth);
        assertThat(Run.of("check", folder, "--covers", "2..7").code()).isZero();
    }

    @Test
    void neverResumesFromAnotherRequest() {
        conjecture("6 --out", folder);
        for (String request : List.of("--factors 6", "--word T --factors min", "--seed 2", "--method blocks")) {
            assertThat(conjecture("6 " + request + " --out", folder).out()).doesNotContain("on file");
            assertThat(conjecture("6 " + request + " --out", folder).out()).contains("on file");
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("n0006.json", "n0006-CD-6.json", "n0006-T-min.json");
    }

    @Test
    void leavesANewerFileAndAFileInTheWayAlone() throws IOException {
        Path newer = Files.writeString(folder.resolve("n0002.json"), "{\"version\":2}");
        assertThat(conjecture("2 --out", folder).err()).contains("newer");
        assertThat(conjecture("2 --out", newer).err()).contains("not a folder");
        assertThat(newer).hasContent("{\"version\":2}");
    }

    @Test
    void shardsCoverTheSweep() {
        conjecture("2..25 --shard 1/2 --out", folder);
        assertThat(Run.of("check", folder, "--covers", "2..25", "--no-recheck").code())
                .isEqualTo(1);
        assertThat(conjecture("2..25 --shard 2/2 --out", folder).out()).doesNotContain("on file");
        assertThat(Run.of("check", folder, "--covers", "2..25", "--no-recheck").code())
                .isZero();
    }
}
