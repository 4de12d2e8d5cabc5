package io.github.circdiag.formal;

import io.github.circdiag.model.UndecidedException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A fresh, private folder in which Coq's programs run, so that no old build and no edit can affect them. They are
 * stopped and it is deleted when it is closed, or when the program ends first, as on Ctrl-C.
 */
final class CoqWorkshop implements AutoCloseable {
    static final String INSTALL = "On Debian 12, install them with: apt-get install make coq libcoq-mathcomp-field"
            + " libcoq-mathcomp-multinomials libcoq-mathcomp-algebra-tactics libcoq-mathcomp-zify"
            + " libcoq-mathcomp-real-closed";

    /** The shell's exit codes above this mean a signal. */
    private static final int SIGNALLED = 128;

    private final Path folder;
    private final Thread atExit = new Thread(this::clear);
    private final List<Process> processes = new ArrayList<>();
    private boolean cleared;

    /** What a program printed, on both streams. */
    record Transcript(boolean succeeded, String text) {}

    CoqWorkshop() {
        try {
            folder = Files.createTempDirectory("circdiag-coq-");
        } catch (IOException e) {
            throw new UndecidedException("cannot make a temporary folder for Coq: " + e.getMessage());
        }
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    synchronized void write(String name, String text) {
        requireOpen();
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Transcript run(String... command) {
        return run(List.of(command), line -> {});
    }

    /** Throws an {@link UndecidedException} if the program is not installed, or is killed. */
    Transcript run(List<String> command, Consumer<String> listener) {
        Process process = start(command);
        StringBuilder text = new StringBuilder();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(line -> {
                listener.accept(line);
                text.append(line).append('\n');
            });
            int code = process.waitFor();
            requireOpen();
            if (code > SIGNALLED + 1) {
                throw new UndecidedException(command.get(0) + " was killed by signal " + (code - SIGNALLED));
            }
            return new Transcript(code == 0, text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private synchronized Process start(List<String> command) {
        requireOpen();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // The makefile would pass these on to Coq.
        List.of("MAKEFLAGS", "COQFLAGS", "COQEXTRAFLAGS", "OTHERFLAGS", "COQC").forEach(builder.environment()::remove);
        try {
            Process process = builder.start();
            processes.add(process);
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new UndecidedException("cannot run " + command.get(0)
                    + ". The proofs need make, Coq 8.16 and Mathematical Components. " + INSTALL);
        }
    }

    private synchronized void requireOpen() {
        if (cleared) {
            throw new UndecidedException("interrupted");
        }
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook has nothing left to do.
        }
    }

    private synchronized void clear() {
        cleared = true;
        for (Process process : processes) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // It was cleared before.
        }
    }
}
