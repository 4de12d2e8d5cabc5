package io.github.circdiag.cli;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a matrix, a vector or a table. */
final class InputOptions {
    private static final String STDIN = "stdin";

    /** How to get one kind of result, and what to tell of it. */
    private record Reading<T>(
            BiFunction<Path, ReadOptions, T> ofFile,
            Function<ReadOptions, T> ofStdin,
            Function<T, List<String>> notes) {}

    enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description =
                    "The array to read from a file that holds several, such as A or Problem.A, or a workbook's sheet. FILE:NAME says the same for one file.")
    @Nullable
    String variable;

    @Option(
            names = "--slice",
            paramLabel = "PART",
            description = "The part of the array to read: '[1]' or '[128:256]' as in NumPy, or '(:,:,2)' as in MATLAB.")
    @Nullable
    String slice;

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

    @Option(
            names = "--totals",
            paramLabel = "yes|no",
            description = "Whether the last row holds totals, to be left out.")
    @Nullable
    Answer totals;

    @Option(
            names = "--fractions",
            paramLabel = "yes|no",
            description = "Whether 11/2021 is a fraction, or else a date.")
    @Nullable
    Answer fractions;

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
        return read(
                file,
                command,
                base,
                new Reading<>(MatrixFiles::read, options -> MatrixFiles.read(System.in, STDIN, options), Table::notes));
    }

    /** Reads the data of a fit in the same way. */
    Observations read(String file, Subcommand command, ColumnChoice columns) {
        return read(
                file,
                command,
                ReadOptions.DEFAULT,
                new Reading<>(
                        (path, options) -> MatrixFiles.readObservations(path, options, columns),
                        options -> MatrixFiles.readObservations(System.in, STDIN, options, columns),
                        Observations::notes));
    }

    private <T> T read(String argument, Subcommand command, ReadOptions base, Reading<T> reading) {
        boolean stdin = argument.equals("-");
        if (stdin && stdinRead) {
            throw new InvalidInputException("only one input can come from stdin");
        }
        stdinRead |= stdin;
        T result;
        try (TerminalProgress progress = new TerminalProgress()) {
            ReadOptions options = over(base).withProgress(progress);
            InputName input = InputName.of(argument);
            result = stdin
                    ? reading.ofStdin().apply(options)
                    : reading.ofFile()
                            .apply(
                                    input.path(),
                                    input.variable().map(options::withVariable).orElse(options));
        }
        for (String note : reading.notes().apply(result)) {
            command.note((stdin ? STDIN : argument) + ": " + note);
        }
        return result;
    }

    private ReadOptions over(ReadOptions base) {
        ReadOptions options = base;
        options = variable == null ? options : options.withVariable(variable);
        options = slice == null ? options : options.withSlice(slice);
        options = totals == null ? options : options.withTotals(totals == Answer.YES);
        options = fractions == null ? options : options.withFractions(fractions == Answer.YES);
        options = delimiter == null ? options : options.withDelimiter(delimiter);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = header == null ? options : options.withHeader(header == Answer.YES);
        options = rowLabels == null ? options : options.withRowLabels(rowLabels == Answer.YES);
        options = imaginary == null ? options : options.withImaginary(imaginary);
        options = encoding == null ? options : options.withEncoding(encoding);
        return skippedLines == 0 ? options : options.withSkippedLines(skippedLines);
    }
}
