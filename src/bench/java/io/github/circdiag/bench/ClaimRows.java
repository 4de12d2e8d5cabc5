package io.github.circdiag.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The rows that time {@code verify} on users' claims, each in a process of its own. The first row takes the claims of
 * examples/identities.claims, or the file that the environment variable CLAIMS names: a statement on each line, after
 * the last tab if it has any.
 */
final class ClaimRows {
    private static final String EXAMPLES = "examples/identities.claims";

    /** A refuted claim exits 1, which is no failure of the benchmark. */
    private static final List<String> VERIFY =
            List.of("sh", "-c", "./circdiag verify \"$@\"; test $? -le 1", "verify", "--json");

    private final boolean quick;
    private final Path folder;

    ClaimRows(boolean quick, Path folder) {
        this.quick = quick;
        this.folder = folder;
    }

    List<Figure> own() {
        return List.of(
                slowest(),
                example("determinant-lemma", "the determinant lemma", quick ? 2 : 5, "proved", 10),
                example("woodbury", "Woodbury's identity", quick ? 8 : 200, "holds", 5));
    }

    private Figure slowest() {
        Map<String, Timing> timings = new LinkedHashMap<>();
        String file = System.getenv("CLAIMS");
        if (file == null) {
            lines(EXAMPLES)
                    .filter(line -> line.startsWith("claim "))
                    .map(line -> line.split(" ", -1)[1])
                    .forEach(id -> timings.put(id, run(EXAMPLES, "--claim", id)));
        } else {
            lines(file)
                    .forEach(line -> timings.put(
                            "statement " + (timings.size() + 1),
                            run("-e", line.substring(line.lastIndexOf('\t') + 1))));
        }
        Map.Entry<String, Timing> slowest = timings.entrySet().stream()
                .max(Comparator.comparingDouble(entry -> entry.getValue().seconds()))
                .orElseThrow(() -> new IllegalStateException("there is no statement"));
        return Figure.alone(
                "`verify`, the slowest of " + timings.size() + " own claims at their default sizes",
                slowest.getValue().summary() + " (" + slowest.getKey() + ")",
                Timing.format(3),
                slowest.getValue().seconds() <= 3);
    }

    private Figure example(String id, String name, int n, String verdict, double seconds) {
        Timing timing = run(EXAMPLES, "--claim", id, "--n", Integer.toString(n));
        if (!timing.output().replace(" ", "").contains("\"verdict\":\"" + verdict + "\"")) {
            throw new IllegalStateException(name + " did not get the verdict " + verdict);
        }
        return Figure.alone(
                "`verify`, " + name + " at n = " + n + " (" + verdict + ")",
                timing.summary(),
                Timing.format(seconds),
                timing.seconds() <= seconds);
    }

    private Stream<String> lines(String file) {
        try {
            Stream<String> lines =
                    Files.readAllLines(Path.of(file)).stream().filter(line -> !line.isBlank() && !line.startsWith("#"));
            return quick ? lines.limit(1) : lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Timing run(String... arguments) {
        Stream<String> out = Stream.of("--out", folder.resolve("own").toString());
        return Timing.of(
                folder,
                Stream.of(VERIFY.stream(), out, Stream.of(arguments))
                        .flatMap(words -> words)
                        .toList());
    }
}
