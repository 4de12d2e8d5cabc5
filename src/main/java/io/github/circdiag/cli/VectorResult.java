package io.github.circdiag.cli;

import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.model.ComplexVector;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -o} of the commands whose result is a vector, and how they print its entries. */
final class VectorResult {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the result to a file whose extension is npy, npz, mat, json, csv or txt.")
    @Nullable
    Path file;

    /** Refuses a file that could not be written, before any work is done. */
    void check(String... inputs) {
        if (file != null) {
            Outputs.requireNoInput(file, inputs);
            ArrayFiles.requireVectorFile(file);
        }
    }

    /** Says whether the result goes to a file that rounds it to doubles. */
    boolean holdsDoubles() {
        return file != null
                && ArrayFiles.formatOf(file, ArrayFiles.Format.values()).isBinary();
    }

    void write(ComplexVector values) {
        if (file != null) {
            ArrayFiles.writeVector(file, values);
        }
    }

    /** Prints one named decimal entry a line, in two columns. */
    static void print(PrintWriter out, List<String> names, ComplexVector values) {
        int width = names.stream().mapToInt(String::length).max().orElse(0);
        for (int k = 0; k < names.size(); k++) {
            String text = Decimals.format(values.get(k).re(), values.get(k).im());
            out.println(
                    names.get(k) + " ".repeat(width - names.get(k).length() + (text.startsWith("-") ? 2 : 3)) + text);
        }
    }
}
