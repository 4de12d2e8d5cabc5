package io.github.circdiag.bench;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.io.files.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs the other programs, on as many threads as we have cores. One that is missing is skipped with a message. */
final class Peers {
    /** What OpenBLAS falls back on when it does not know the processor, and other kernels without AVX2. */
    private static final Pattern OLD_KERNELS =
            Pattern.compile("(Prescott|Core2|Penryn|Nehalem|Sandybridge|Opteron|Barcelona) kernels");

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** A peer's time, with its name and how it ran. */
    record Time(String peer, double seconds) {
        String summary() {
            return peer + " " + Timing.format(seconds);
        }
    }

    private final Path folder;

    Peers(Path folder) {
        this.folder = folder;
    }

    Optional<Time> fflas(int n) {
        return driver(
                        "fflas",
                        "fflas-ffpack and libopenblas-dev",
                        "-fopenmp -D__FFLASFFPACK_USE_OPENMP $(pkg-config --cflags --libs fflas-ffpack) -Wl,--no-as-needed -lopenblas")
                .map(program -> {
                    Time time = rank("FFLAS-FFPACK", n, List.of(program));
                    return OLD_KERNELS.matcher(time.peer()).find() && succeeds("grep -qw avx2 /proc/cpuinfo")
                            ? rank(
                                    "FFLAS-FFPACK",
                                    n,
                                    List.of(
                                            "env",
                                            "OPENBLAS_CORETYPE="
                                                    + (succeeds("grep -qw avx512vl /proc/cpuinfo")
                                                            ? "SkylakeX"
                                                            : "Haswell"),
                                            program))
                            : time;
                });
    }

    Optional<Time> flint(int n) {
        return driver("flint", "libflint-dev", "-lflint -lgmp").map(program -> rank("FLINT", n, List.of(program)));
    }

    /** Runs PHCpack's blackbox solver on the system of {@link BenchInputs#band}. */
    Optional<Time> phcpack(int n) {
        if (!succeeds("command -v phc")) {
            return skipped("PHCpack", "phcpack");
        }
        Path system = folder.resolve("system.phc");
        Path solutions = folder.resolve("solutions.phc");
        AtomicFiles.write(system, n + "\n" + equations(BenchInputs.band(n)));
        try {
            Files.deleteIfExists(solutions);
            Timing timing = Timing.of(
                    folder, List.of("phc", "-b", "-0", "-t" + THREADS, system.toString(), solutions.toString()));
            String found = Pattern.compile("Number of regular solutions *: *(\\d+)")
                    .matcher(Files.readString(solutions))
                    .results()
                    .reduce((first, last) -> last)
                    .map(match -> match.group(1))
                    .orElse("no");
            return Optional.of(new Time("PHCpack (" + found + " solutions)", timing.seconds()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String equations(List<List<DoubleComplex>> columns) {
        int n = columns.size();
        StringBuilder text = new StringBuilder();
        for (int c = 0; c < n; c++) {
            StringBuilder monomial = new StringBuilder();
            for (int k = 0; k < n; k++) {
                DoubleComplex b = columns.get(c).get(k);
                text.append(String.format(
                        Locale.ROOT, "%s(%.16E%+.16E*i)%s%n", k == 0 ? "" : "+", b.re(), b.im(), monomial));
                monomial.append("*x").append((c + k) % n);
            }
            text.append(";\n");
        }
        return text.toString();
    }

    private Time rank(String peer, int n, List<String> program) {
        List<String> command = new ArrayList<>(program);
        IntStream.of(n, Residues.PRIME, THREADS).mapToObj(Integer::toString).forEach(command::add);
        String[] words = Timing.of(folder, command).output().strip().split(" ", 3);
        if (Integer.parseInt(words[1]) != n) {
            throw new IllegalStateException(peer + " found rank " + words[1]);
        }
        return new Time(peer + " (" + words[2] + ")", Double.parseDouble(words[0]));
    }

    /** Compiles a driver for this processor, unless that was done since its source last changed. */
    private Optional<String> driver(String name, String packages, String flags) {
        String source = "src/bench/peers/" + name + ".cpp";
        String program = "target/bench/" + name;
        boolean built = succeeds("test " + program + " -nt " + source + " || g++ -O2 -march=native -o " + program + " "
                + source + " " + flags);
        return built ? Optional.of(program) : skipped(name, "g++, pkg-config, " + packages);
    }

    private boolean succeeds(String script) {
        try {
            Timing.of(folder, List.of("sh", "-c", script));
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    private static <T> Optional<T> skipped(String peer, String packages) {
        System.err.println(
                "Skipping " + peer + ", which is missing or does not build. On Debian it needs " + packages + ".");
        return Optional.empty();
    }
}
