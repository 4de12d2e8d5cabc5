package io.github.circdiag.cli;

import io.github.circdiag.FactorFiles;
import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.chart.FactorPlot;
import io.github.circdiag.factor.descent.Words;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.io.FactorJson;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.model.UndecidedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "factor", sortOptions = false, description = "Factor a matrix into circulant and diagonal matrices.")
final class FactorCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "The matrix: text, Matrix Market, .npy, .npz, .mat, HDF5, .safetensors or .xlsx; - is stdin.")
    String file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the factors as .json, .npz or .mat; - prints the JSON.")
    @Nullable
    Path output;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "linear (the default): any matrix, in at most 2n+1 factors. minimal: n+1 factors, for small n. phase: unitary factors of a unitary matrix.")
    FactorMethod method = FactorMethod.LINEAR;

    @Option(
            names = "--factors",
            paramLabel = "K",
            description =
                    "At most K factors, with gentle moduli, as close as they can get. K is a number or an expression such as 5n/4. A range such as 8..40 prints the residual against K.")
    @Nullable
    String factors;

    @Option(names = "--embed", description = "Take a matrix that is not square, as the leading block of the product.")
    boolean embed;

    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Reach a residual of 10^-D, in as much precision as that takes.")
    @Nullable
    Integer digits;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The largest residual that will do, in double precision (default 1e-9).")
    @Nullable
    Double tolerance;

    @Option(names = "--nearest-unitary", description = "With --method phase, factor the nearest unitary matrix.")
    boolean nearestUnitary;

    @Option(
            names = "--common-loss",
            description = "With --method phase, allow one positive scalar in the first factor.")
    boolean commonLoss;

    @Option(
            names = "--plot",
            paramLabel = "FILE.svg",
            description = "Draw the factors' moduli and phases, or the residual against K.")
    @Nullable
    Path plot;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the random choices (default ${DEFAULT-VALUE}).")
    long seed = Seeds.DEFAULT;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        FactorOptions options = options();
        boolean toStdout = output != null && output.toString().equals("-");
        Path saved = toStdout ? null : output;
        boolean curve = factors != null && FactorCounts.isCurve(factors);
        if (curve && output != null) {
            throw new InvalidInputException("-o keeps one factorization, but --factors " + factors
                    + " asks for several. Give one number, or add --json to print the curve as JSON");
        }
        if (saved != null) {
            Outputs.requireNoInput(saved, file);
            FactorFiles.requireWritable(saved, options);
        }
        Outputs.requirePlot(plot, file);
        ComplexMatrix matrix = input.read(
                        file, this, ReadOptions.DEFAULT.withMaxEntries(LinearMethod.MAX_SIZE * LinearMethod.MAX_SIZE))
                .matrix();
        if (factors != null) {
            int fewest = Words.fewest(matrix.rows(), matrix.columns(), method == FactorMethod.PHASE);
            List<Integer> counts = FactorCounts.parse(factors, Math.max(matrix.rows(), matrix.columns()), fewest);
            if (curve) {
                return trace(matrix, options, counts);
            }
            options = options.withFactors(counts.get(0));
        }
        Factorization result;
        try (TerminalProgress progress = new TerminalProgress()) {
            result = Factorizer.factor(matrix, options.withProgress(progress));
        }
        if (saved != null) {
            FactorFiles.write(saved, result);
        }
        if (plot != null) {
            AtomicFiles.write(plot, FactorPlot.svg(Outputs.title(file), result));
        }
        LinearMethod.fragility(result).ifPresent(this::note);
        FactorSummary summary = new FactorSummary(result, matrix);
        if (json || toStdout) {
            Map<String, Object> tree = summary.tree();
            if (saved == null) {
                tree.put("factors", FactorJson.factors(result));
            }
            printJson(tree);
            if (result.isApproximation()) {
                note("this is an approximation, with a residual of " + Log10.format(result.residual()));
            }
        } else {
            summary.lines().forEach(out()::println);
            out().println(saved == null ? "Add -o factors.json to keep the factors." : "Wrote " + saved);
        }
        return Exit.YES;
    }

    private int trace(ComplexMatrix matrix, FactorOptions options, List<Integer> counts) {
        FactorCurve curve = new FactorCurve(this);
        curve.trace(matrix, options, counts);
        if (plot != null) {
            AtomicFiles.write(plot, FactorPlot.curve(Outputs.title(file), curve.points()));
        }
        if (!curve.met() && (tolerance != null || digits != null)) {
            throw new UndecidedException("no number of factors in " + factors + " gave a residual of at most "
                    + Log10.format(options.tolerance()));
        }
        return Exit.YES;
    }

    private FactorOptions options() {
        if (digits != null && tolerance != null) {
            throw new InvalidInputException(
                    "give --digits or --tolerance, not both: --digits D is a tolerance of 10^-D");
        }
        FactorOptions options = FactorOptions.defaults()
                .withMethod(method)
                .withSeed(seed)
                .withNearestUnitary(nearestUnitary)
                .withEmbedding(embed)
                .withCommonLoss(commonLoss);
        options = tolerance == null ? options : options.withTolerance(tolerance);
        return digits == null ? options : options.withDigits(digits);
    }
}
