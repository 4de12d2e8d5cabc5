package io.github.circdiag;

import io.github.circdiag.io.SolutionWriter;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SolutionSet;
import java.nio.file.Path;

/** Saves solutions, as JSON, as text, or for NumPy and MATLAB. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /**
     * Writes a file atomically, in the format that its extension names. JSON and text keep every digit.
     *
     * @throws InvalidInputException if it cannot be written, or holds doubles and a number is out of their range
     */
    public static void write(Path file, SolutionSet solutions) {
        SolutionWriter.write(file, solutions);
    }
}
