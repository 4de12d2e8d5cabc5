package io.github.circdiag.bench;

import io.github.circdiag.arithmetic.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Runs the named rows, or all of them, from the root of a clone. Exits 1 if a row fails or misses its target. */
public final class Benchmarks {
    private final boolean quick;
    private final Path folder;
    private final ProcessRows processes;
    private final Map<String, Supplier<List<Figure>>> rows = new LinkedHashMap<>();

    private Benchmarks(boolean quick) {
        this.quick = quick;
        folder = Path.of("target", "bench", quick ? "quick" : "full");
        Jmh jmh = new Jmh(folder.resolve("jmh.log"), quick);
        Path picture = (quick ? folder : Path.of("docs")).resolve("time-against-n.svg");
        processes = new ProcessRows(quick, folder, jmh, new TimePlot(folder.resolve("times.properties"), picture));
        KernelRows kernels = new KernelRows(quick, jmh, new Peers(folder));
        rows.put("startup", processes::startup);
        rows.put("rank", kernels::rank);
        rows.put("system", kernels::system);
        rows.put("sparse", kernels::sparse);
        rows.put("factor", processes::factor);
        rows.put("digits", processes::digits);
        rows.put("minimal", processes::minimal);
        rows.put("phase", processes::phase);
        rows.put("budget", processes::budget);
        rows.put("solve", processes::solve);
        rows.put("certify", processes::certify);
        rows.put("fit", processes::fit);
        rows.put("convolve", processes::convolve);
        rows.put("verify", processes::verify);
        rows.put("own", new ClaimRows(quick, folder)::own);
        rows.put("conjecture", processes::conjecture);
        rows.put("factor-1024", processes::largeFactor);
        rows.put("budget-512", processes::largeBudget);
        rows.put("conjecture-2001", processes::largeConjecture);
    }

    public static void main(String[] arguments) throws IOException {
        List<String> names = new ArrayList<>(List.of(arguments));
        Benchmarks benchmarks = new Benchmarks(names.remove("--quick"));
        Set<String> known = benchmarks.rows.keySet();
        if (!known.containsAll(names)) {
            System.err.println("Usage: src/bench/run [--quick] [ROW...]\nThe rows are: " + String.join(" ", known));
            System.exit(2);
        }
        if (!Files.isExecutable(Path.of("/usr/bin/time"))) {
            System.err.println("The benchmarks need GNU time as /usr/bin/time (Debian's package time).");
            System.exit(2);
        }
        System.exit(benchmarks.run(names.isEmpty() ? known : names) ? 0 : 1);
    }

    private boolean run(Collection<String> names) throws IOException {
        Files.createDirectories(folder);
        processes.prepare();
        print("\n" + Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version()
                + (quick ? ", tiny sizes" : "") + "\n\n" + Figure.HEADER);
        boolean met = true;
        for (String name : names) {
            for (Figure figure : measure(name)) {
                print(figure.markdown());
                met &= figure.verdict() != Figure.Verdict.NO;
            }
        }
        return met;
    }

    private List<Figure> measure(String name) {
        try {
            List<Figure> figures = Objects.requireNonNull(rows.get(name)).get();
            return quick ? Lists.map(figures, Figure::unjudged) : figures;
        } catch (IllegalStateException | UncheckedIOException e) {
            return List.of(Figure.alone(name, "failed: " + e.getMessage(), "", false));
        }
    }

    private void print(String text) throws IOException {
        System.out.println(text);
        Files.writeString(
                folder.resolve("results.md"), text + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
