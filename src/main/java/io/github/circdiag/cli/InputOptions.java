package io.github.circdiag.cli;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a matrix, a vector or a table. */
final class InputOptions {
    enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The array to read from a file that holds several, such as A or Problem.A.")
    @Nullable
    String variable;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "What separates entries: comma, semicolon, tab, pipe or space.")
    ReadOptions.@Nullable Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    ReadOptions.@Nullable DecimalMark decimalMark;

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether the first row names the columns.")
    @Nullable
    Answer header;

    @Option(names = "--row-labels", paramLabel = "yes|no", description = "Whether the first column names the rows.")
    @Nullable
    Answer rowLabels;

    @Option(names = "--imaginary", paramLabel = "joined|separate", description = "Whether 1 -2i is one entry or two.")
    ReadOptions.@Nullable Imaginary imaginary;

    @Option(names = "--skip-lines", paramLabel = "N", description = "Leave out the first N lines of a text.")
    int skippedLines;

    @Option(names = "--encoding", paramLabel = "NAME", description = "A text's encoding, such as windows-1251.")
    @Nullable
    Charset encoding;

    private boolean stdinRead;

    /** Reads a file, or stdin for {@code -}, exactly, and prints the notes. */
    Table read(String file, Subcommand command) {
        return read(file, command, ReadOptions.DEFAULT);
    }

    /** The same, with the user's options laid over the command's own, such as a lower limit or rounding to doubles. */
    Table read(String file, Subcommand command, ReadOptions base) {
        boolean stdin = file.equals("-");
        if (stdin && stdinRead) {
            throw new InvalidInputException("only one input can come from stdin");
        }
        stdinRead |= stdin;
        String name = stdin ? "stdin" : file;
        Table table = stdin ? MatrixFiles.read(System.in, name, over(base)) : MatrixFiles.read(path(file), over(base));
        for (String note : table.notes()) {
            command.note(name + ": " + note);
        }
        return table;
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("cannot read " + file + ": " + e.getReason(), e);
        }
    }

    private ReadOptions over(ReadOptions base) {
        ReadOptions options = base;
        options = variable == null ? options : options.withVariable(variable);
        options = delimiter == null ? options : options.withDelimiter(delimiter);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = header == null ? options : options.withHeader(header == Answer.YES);
        options = rowLabels == null ? options : options.withRowLabels(rowLabels == Answer.YES);
        options = imaginary == null ? options : options.withImaginary(imaginary);
        options = encoding == null ? options : options.withEncoding(encoding);
        return skippedLines == 0 ? options : options.withSkippedLines(skippedLines);
    }
}
