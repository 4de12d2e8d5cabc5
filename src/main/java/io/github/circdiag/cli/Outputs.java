package io.github.circdiag.cli;

import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks a command's output files before the work starts. */
final class Outputs {
    private Outputs() {}

    /** Refuses to write a result over a file that it is computed from. */
    static void requireNoInput(Path output, String... inputs) {
        for (String input : inputs) {
            if (isSameFile(output, input)) {
                throw new InvalidInputException("cannot write " + output + ": it is the input. Choose another name");
            }
        }
    }

    /** Refuses a file that a plot of the input cannot go to. */
    static void requirePlot(@Nullable Path plot, String input) {
        if (plot == null) {
            return;
        }
        if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InvalidInputException("a plot is written as SVG, so " + plot + " must end in .svg");
        }
        requireNoInput(plot, input);
        AtomicFiles.requireWritable(plot);
    }

    /** Returns what a plot calls its input. */
    static String title(String input) {
        InputName name = InputName.of(input);
        return input.equals("-")
                ? "stdin"
                : name.path().getFileName()
                        + name.variable().map(array -> ":" + array).orElse("");
    }

    private static boolean isSameFile(Path output, String input) {
        try {
            return Files.isRegularFile(output)
                    && Files.isSameFile(Path.of(InputName.of(input).file()), output);
        } catch (IOException | InvalidPathException unreadable) {
            // Reading the input will say what is wrong with it.
            return false;
        }
    }
}
