package io.github.circdiag.cli;

import io.github.circdiag.Interpolator;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Interpolation;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag interpolate}. */
@Command(
        name = "interpolate",
        header = "Find the polynomial through given points.",
        description = "Prints its coefficients from the constant up. Every printed digit is right for the points as"
                + " written. Exits 1 if a node is repeated.")
final class InterpolateCommand extends Subcommand {
    /** A residual above this deserves a warning. */
    private static final BigDecimal NOTICEABLE = new BigDecimal("1e-6");

    @Parameters(paramLabel = "FILE", description = "Two columns, the nodes and then the values, or - for stdin.")
    String file;

    @Option(names = "--digits", paramLabel = "D", description = "Significant digits (default: ${DEFAULT-VALUE}).")
    int digits = Digits.DEFAULT;

    @Mixin
    VectorResult result;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        Interpolator interpolator = new Interpolator().withDigits(digits);
        result.check(file);
        ComplexMatrix points = input.read(file, this).matrix();
        if (points.columns() != 2) {
            throw new InvalidInputException(file + " has " + Prose.count(points.columns(), "column")
                    + ", but interpolate needs two: the nodes, then the values"
                    + (points.rows() == 2 ? ". Transpose it" : ""));
        }
        Interpolation polynomial;
        try (TerminalProgress progress = new TerminalProgress()) {
            polynomial = interpolator.withProgress(progress).through(points.column(0), points.column(1));
        }
        result.write(polynomial.coefficients());
        BigDecimal residual = polynomial.residual();
        if (residual.compareTo(NOTICEABLE) > 0) {
            note("warning: with " + digits + " digits, the polynomial misses the values by " + Decimals.format(residual)
                    + " of their size. To evaluate it, ask for about --digits "
                    + (digits + 17 + residual.precision() - residual.scale()));
        }
        String order = polynomial.order().name().toLowerCase(Locale.ROOT);
        if (json) {
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put(
                    "coefficients",
                    Json.values(polynomial.coefficients(), !points.entries().isReal()));
            tree.put("digits", digits);
            tree.put("residual", residual);
            tree.put("order", order);
            printJson(tree);
        } else {
            VectorResult.print(out(), Lists.tabulate(points.rows(), k -> "t^" + k), polynomial.coefficients());
            out().println();
            out().println("residual  " + Decimals.format(residual) + " (the largest miss of these digits, relative)");
        }
        return Exit.YES;
    }
}
