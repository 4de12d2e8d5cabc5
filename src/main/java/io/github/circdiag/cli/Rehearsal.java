package io.github.circdiag.cli;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Seeds;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs the quick commands once on tiny inputs. The launcher records which classes that loads, and puts them into a
 * class-data-sharing archive, from which later runs start faster.
 */
public final class Rehearsal {
    /** A word with a dot followed by letters is a file in the scratch folder. */
    private static final List<String> COMMANDS = List.of(
            "--help",
            "claims --help",
            "factor matrix.csv -o factors.json",
            "check factors.json --matrix matrix.csv",
            "factor matrix.csv --method phase --nearest-unitary --factors 16 -o masks.json",
            "conjecture 2..4,21 --json",
            "verify own.claims --out report.dir",
            "fit points.csv --degree 1",
            "interpolate points.csv",
            "convolve signal.csv signal.csv -o result.npy",
            "deconvolve signal.csv result.npy");

    private Rehearsal() {}

    /** Takes a scratch folder, and prints the exit codes. A command that fails only makes the archive smaller. */
    public static void main(String[] args) throws IOException {
        Main.configure();
        System.out.println(run(Path.of(args[0]), StandardStream.errors()));
        System.exit(Exit.YES);
    }

    /** Returns the exit code of each command. */
    static List<Integer> run(Path folder, PrintWriter log) throws IOException {
        SplittableRandom random = new SplittableRandom(Seeds.DEFAULT);
        Files.write(
                folder.resolve("matrix.csv"),
                Lists.tabulate(
                        8, row -> random.doubles(8).mapToObj(Double::toString).collect(Collectors.joining(","))));
        Files.writeString(folder.resolve("points.csv"), "x,y\n0,1.5\n1,2\n2,4\n");
        Files.writeString(folder.resolve("signal.csv"), "4\n1\n0.5\n");
        Files.writeString(
                folder.resolve("own.claims"),
                "claim a; sizes 1..3; let A, B: matrix; check inv(F*A*B) == inv(A)*inv(B)*inv(F); expect refuted");
        return COMMANDS.stream()
                .map(command -> Pattern.compile(" ")
                        .splitAsStream(command)
                        .map(word -> word.matches("\\w+\\.[a-z]+")
                                ? folder.resolve(word).toString()
                                : word)
                        .toArray(String[]::new))
                .map(words -> Main.run(words, log, log))
                .toList();
    }
}
