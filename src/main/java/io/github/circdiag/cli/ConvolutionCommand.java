package io.github.circdiag.cli;

import io.github.circdiag.Convolver;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Signal;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code convolve} and {@code deconvolve} share: two vectors in, and one out. */
abstract class ConvolutionCommand extends Subcommand {
    /** In text, the largest entry keeps this many digits however large the error may be. */
    private static final int FEWEST_DIGITS = 4;

    @Parameters(
            index = "0",
            paramLabel = "KERNEL",
            description = "The circulant's first column. A short one is padded with zeros.")
    String kernelFile;

    @Parameters(
            index = "1",
            paramLabel = "SIGNAL",
            description =
                    "One row or one column. Either file may be - for stdin, or FILE:NAME for one array of several.")
    String signalFile;

    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Get D significant digits of every entry right (default: double precision).")
    @Nullable
    Integer digits;

    @Mixin
    VectorResult result;

    @Mixin
    InputOptions input;

    /** Computes the result, and adds any further fields of its JSON to the tree. */
    abstract Signal compute(Convolver convolver, ComplexVector kernel, ComplexVector signal, Map<String, Object> tree);

    /** Says whether more digits in the computation would make the result right to within this much. */
    boolean digitsWouldHelp(double limit) {
        return true;
    }

    @Override
    public final Integer call() {
        Convolver convolver = digits == null ? new Convolver() : new Convolver().withDigits(digits);
        result.check(kernelFile, signalFile);
        ComplexVector kernel = read(kernelFile);
        ComplexVector signal = read(signalFile);
        boolean real = kernel.isReal() && signal.isReal();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("n", signal.size());
        Signal found;
        try (TerminalProgress progress = new TerminalProgress()) {
            found = compute(convolver.withProgress(progress), kernel, signal, tree);
        }
        ComplexVector values = found.values();
        result.write(values);
        double error = found.error().orElse(0);
        double shownError = error == 0 ? 0 : shownError(values, error);
        if (json) {
            found.error().ifPresent(estimate -> tree.put("error", Digits.round(BigDecimal.valueOf(estimate), 2)));
            tree.put("values", Json.values(values, !real));
            printJson(tree);
        } else if (result.file != null) {
            out().println("wrote " + Prose.count(values.size(), "value") + " to " + result.file);
        } else {
            print(values, shownError);
        }
        return Exit.YES;
    }

    private ComplexVector read(String file) {
        ComplexMatrix matrix = input.read(file, this).matrix();
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw new InvalidInputException(file + " has " + matrix.rows() + " rows and " + matrix.columns()
                    + " columns, but a vector is one row or one column"
                    + (matrix.columns() == 2 ? ". A complex entry is written as in 1+2j" : ""));
        }
        return matrix.entries();
    }

    /** Returns the size of the digits that text leaves out, and warns if doubtful ones remain. */
    private double shownError(ComplexVector values, double error) {
        double limit = IntStream.range(0, values.size())
                        .mapToDouble(k -> Math.max(Math.abs(values.real(k)), Math.abs(values.imaginary(k))))
                        .max()
                        .orElseThrow()
                / Math.pow(10, FEWEST_DIGITS);
        if (error <= limit) {
            return error;
        }
        note("warning: each entry may be off by " + Decimals.format(Digits.round(BigDecimal.valueOf(error), 2))
                + " in double precision" + (digitsWouldHelp(limit) ? ". Use --digits to get every digit right" : ""));
        return limit > 0 ? limit : error;
    }

    /** Prints one entry a line. Doubles are rounded at the first decimal place above the error. */
    private void print(ComplexVector values, double error) {
        int scale = error == 0 ? 0 : (int) Math.floor(-Math.log10(error));
        for (int k = 0; k < values.size(); k++) {
            Complex value = values.get(k);
            out().println(
                            values.isDoublePrecision()
                                    ? Decimals.format(
                                            Digits.round(value.re(), scale, Digits.DEFAULT),
                                            Digits.round(value.im(), scale, Digits.DEFAULT))
                                    : Decimals.format(value.re(), value.im()));
        }
    }
}
