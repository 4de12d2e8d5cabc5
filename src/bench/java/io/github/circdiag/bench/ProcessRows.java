package io.github.circdiag.bench;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorMethod;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that time the whole program, through its launcher and with its files read and written. */
final class ProcessRows {
    private static final int GIBIBYTE = 1024;
    private static final Pattern RESULT =
            Pattern.compile("\"residual\": ?([^,]+),.*\"count\": ?(\\d+)", Pattern.DOTALL);

    private final boolean quick;
    private final Path folder;
    private final Jmh jmh;
    private final TimePlot plot;

    ProcessRows(boolean quick, Path folder, Jmh jmh, TimePlot plot) {
        this.quick = quick;
        this.folder = folder;
        this.jmh = jmh;
        this.plot = plot;
    }

    /** A factorization's timing, and what it printed. */
    private record Factored(String work, Timing timing, BigDecimal residual, int count) {
        String summary() {
            return timing.summary() + ", " + count + " factors, residual " + Log10.format(residual);
        }

        /** Within a budget, an approximation is a result too, so the residual is part of the target. */
        boolean isExact() {
            return residual.doubleValue() <= 1e-9;
        }

        Figure exactWithin(double seconds) {
            return Figure.alone(work, summary(), Timing.format(seconds), isExact() && timing.seconds() <= seconds);
        }

        Figure within(double seconds) {
            return Figure.alone(work, summary(), Timing.format(seconds), timing.seconds() <= seconds);
        }
    }

    /** Lets the launcher build the program, so that no row pays for that. */
    void prepare() {
        run(1, "--version");
    }

    List<Figure> startup() {
        return List.of(
                within("`--help`", run(5, "--help"), 0.4),
                factor(FactorMethod.LINEAR, 8, 5).within(0.8));
    }

    List<Figure> factor() {
        int small = quick ? 4 : 128;
        Factored first = factor(FactorMethod.LINEAR, small, 3);
        Factored last = factor(FactorMethod.LINEAR, 4 * small, 1);
        // These only add points to the plot.
        IntStream.of(small / 4, small / 2, 2 * small).forEach(n -> factor(FactorMethod.LINEAR, n, 1));
        double zggev = jmh.single(Kernels.Zggev.class, 4 * small);
        double ratio = last.timing().seconds() / zggev;
        double exponent = Math.log(last.timing().seconds() / first.timing().seconds()) / Math.log(4);
        return List.of(
                first.within(1.2),
                new Figure(
                        last.work(),
                        last.summary(),
                        "one zggev " + Timing.format(zggev),
                        Timing.digits(ratio) + "x the time",
                        "at most 10x",
                        Figure.Verdict.of(ratio <= 10)),
                Figure.alone(
                        "`factor`, growth from n = " + small + " to " + 4 * small,
                        "n^" + Timing.digits(exponent),
                        "n^3.4",
                        exponent <= 3.4));
    }

    List<Figure> largeFactor() {
        Factored result = factor(FactorMethod.LINEAR, quick ? 20 : 1024, 1);
        boolean met =
                result.timing().mebibytes() <= GIBIBYTE && result.residual().doubleValue() <= 1e-9;
        return List.of(Figure.alone(result.work(), result.summary(), "1 GiB, residual 1e-9", met));
    }

    List<Figure> digits() {
        return List.of(
                factor(FactorMethod.LINEAR, quick ? 4 : 32, 1, "--digits=50").within(10));
    }

    List<Figure> minimal() {
        return List.of(
                factor(FactorMethod.MINIMAL, quick ? 4 : 20, 1).within(15),
                factor(FactorMethod.MINIMAL, quick ? 6 : 32, 1).within(300));
    }

    List<Figure> phase() {
        return List.of(
                factor(FactorMethod.PHASE, quick ? 4 : 32, 1).within(5),
                phase(quick ? 8 : 64, 6),
                phase(quick ? 12 : 128, 90));
    }

    List<Figure> budget() {
        int fibre = quick ? 8 : 110;
        int modes = quick ? 32 : 1024;
        return List.of(
                masks(quick ? 8 : 128, 3).exactWithin(3.9),
                masks(quick ? 16 : 256, 1).exactWithin(60),
                factor(
                                "lossy fibre n = " + fibre,
                                BenchInputs.fibre(fibre),
                                1,
                                List.of("--factors=" + (5 * fibre + 3) / 4))
                        .exactWithin(20),
                factor(
                                "8 modes of " + modes,
                                BenchInputs.isometry(modes, 8),
                                1,
                                List.of("--method=phase", "--embed", "--factors=24"))
                        .exactWithin(10));
    }

    List<Figure> largeBudget() {
        Factored result = masks(quick ? 20 : 512, 1);
        boolean met = result.isExact()
                && result.timing().seconds() <= 600
                && result.timing().mebibytes() <= GIBIBYTE;
        return List.of(Figure.alone(result.work(), result.summary(), "600 s, 1 GiB", met));
    }

    private Figure phase(int n, double seconds) {
        Factored result = factor(FactorMethod.PHASE, n, 1);
        boolean met = result.count() <= n + 3 && result.timing().seconds() <= seconds;
        return Figure.alone(result.work(), result.summary(), Timing.format(seconds) + ", n+3 masks", met);
    }

    private Factored masks(int n, int runs) {
        return factor(FactorMethod.PHASE, n, runs, "--factors=" + 5 * n / 4);
    }

    /** A run counts only if it exits 0, which for these commands means certified. */
    List<Figure> solve() {
        int n = quick ? 4 : 24;
        int length = quick ? 100 : 1_000_000;
        ArrayFiles.write(Path.of(file("matrix.npz")), Map.of("A", BenchInputs.gaussian(n, 1)));
        ArrayFiles.write(
                Path.of(file("ab.npz")),
                Map.of("ab", new ComplexMatrix(length, 2, ComplexVector.ofReal(BenchInputs.normals(2 * length, 1)))));
        Timing system = run(3, "solve", "system", file("matrix.npz"), "--digits=40", "--json");
        Timing newton = run(1, "solve", "recursion", file("ab.npz"), "--newton", "-o", file("x.npy"));
        return List.of(
                within("`solve system --digits=40`, Gaussian n = " + n, system, 5),
                Figure.alone("`solve recursion --newton`, Gaussian n = " + length, newton.summary(), "finishes", true));
    }

    List<Figure> certify() {
        return List.of(certify(quick ? 4 : 16, 10), certify(quick ? 6 : 32, 120));
    }

    private Figure certify(int n, double seconds) {
        Factored factors = factor(FactorMethod.MINIMAL, n, 1, "--seed=1");
        Timing timing = run(1, "check", file("factors.json"), "--matrix", file("matrix.npz"), "--certify");
        return within("`check --certify`, " + factors.count() + " factors, Gaussian n = " + n, timing, seconds);
    }

    List<Figure> conjecture() {
        return List.of(
                within("`conjecture 2..20`", run(3, "conjecture", "2..20"), 2), conjecture(quick ? 21 : 1001, 20));
    }

    List<Figure> largeConjecture() {
        return List.of(conjecture(quick ? 41 : 2001, 240));
    }

    List<Figure> verify() {
        Timing timing = quick
                ? run(1, "verify", "--out", file("report"), "--claim", "convolution")
                : run(1, "verify", "--out", file("report"));
        return List.of(withinMemory("`verify`", timing, 60));
    }

    List<Figure> fit() {
        int rows = quick ? 100 : 100_000;
        AtomicFiles.write(Path.of(file("table.csv")), BenchInputs.table(rows, 20));
        return List.of(within("`fit`, " + rows + " x 20", run(1, "fit", file("table.csv")), 5));
    }

    List<Figure> convolve() {
        int length = quick ? 100 : 10_000_000;
        ArrayFiles.writeVector(Path.of(file("kernel.npy")), ComplexVector.ofReal(BenchInputs.normals(length, 1)));
        ArrayFiles.writeVector(Path.of(file("signal.npy")), ComplexVector.ofReal(BenchInputs.normals(length, 2)));
        Timing timing = run(1, "convolve", file("kernel.npy"), file("signal.npy"), "-o", file("convolved.npy"));
        return List.of(Figure.alone("`convolve`, length " + length, timing.summary(), "finishes", true));
    }

    private Figure conjecture(int n, double seconds) {
        return withinMemory("`conjecture " + n + "`", run(1, "conjecture", Integer.toString(n)), seconds);
    }

    private static Figure within(String work, Timing timing, double seconds) {
        return Figure.alone(work, timing.summary(), Timing.format(seconds), timing.seconds() <= seconds);
    }

    private static Figure withinMemory(String work, Timing timing, double seconds) {
        boolean met = timing.seconds() <= seconds && timing.mebibytes() <= GIBIBYTE;
        return Figure.alone(work, timing.summary(), Timing.format(seconds) + ", 1 GiB", met);
    }

    private Factored factor(FactorMethod method, int n, int runs, String... options) {
        boolean unitary = method == FactorMethod.PHASE;
        List<String> words = new ArrayList<>(List.of(options));
        if (method != FactorMethod.LINEAR) {
            words.add(0, "--method=" + method.label());
        }
        Factored result = unitary
                ? factor("unitary n = " + n, BenchInputs.isometry(n, n), runs, words)
                : factor("Gaussian n = " + n, BenchInputs.gaussian(n, 1), runs, words);
        if (options.length == 0) {
            plot.add(method, n, result.timing().seconds());
        }
        return result;
    }

    private Factored factor(String name, ComplexMatrix matrix, int runs, List<String> options) {
        ArrayFiles.write(Path.of(file("matrix.npz")), Map.of("A", matrix));
        List<String> command = new ArrayList<>(List.of("factor"));
        command.addAll(options);
        String work = "`" + String.join(" ", command) + "`, " + name;
        command.addAll(List.of(file("matrix.npz"), "-o", file("factors.json"), "--json"));
        Timing timing = run(runs, command.toArray(String[]::new));
        Matcher result = RESULT.matcher(timing.output());
        if (!result.find()) {
            throw new IllegalStateException("factor printed no residual and count");
        }
        return new Factored(work, timing, new BigDecimal(result.group(1)), Integer.parseInt(result.group(2)));
    }

    /** Returns the run with the median time. */
    private Timing run(int runs, String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("./circdiag"), Stream.of(arguments)).toList();
        return Stream.generate(() -> Timing.of(folder, command))
                .limit(quick ? 1 : runs)
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(quick ? 0 : runs / 2);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }
}
