package io.github.circdiag.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a whole process.
 *
 * @param seconds the wall time
 * @param mebibytes the peak resident memory, by GNU time
 * @param output what it printed on stdout
 */
record Timing(double seconds, double mebibytes, String output) {
    private static final int LIMIT_MINUTES = 20;

    /** Runs a command, with its output in a folder. Throws if it fails, or takes more than twenty minutes. */
    static Timing of(Path folder, List<String> command) {
        Path memory = folder.resolve("memory.txt");
        Path out = folder.resolve("stdout.txt");
        Path err = folder.resolve("stderr.txt");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", memory.toString()));
        timed.addAll(command);
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(timed)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                throw new IllegalStateException("stopped after " + LIMIT_MINUTES + " minutes");
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IllegalStateException("exit code " + process.exitValue() + ": "
                        + Files.readString(err).lines().findFirst().orElse(""));
            }
            return new Timing(
                    seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0, Files.readString(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    /** Writes a time with three digits, in a unit that suits it. */
    static String format(double seconds) {
        return seconds >= 0.1
                ? digits(seconds) + " s"
                : seconds >= 1e-4 ? digits(1e3 * seconds) + " ms" : digits(1e6 * seconds) + " us";
    }

    static String digits(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    String summary() {
        return format(seconds) + ", " + Math.round(mebibytes) + " MiB";
    }
}
