package io.github.circdiag.cli;

import io.github.circdiag.Fitter;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.chart.FitPlot;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.wording.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag fit}. */
@Command(
        name = "fit",
        header = "Fit a linear model or a polynomial by least squares.",
        description =
                "Every printed digit is right for the data as written. Exits 1 if the terms are linearly dependent.")
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A table with one observation a row, or - for stdin.")
    String file;

    @Option(names = "--degree", paramLabel = "D", description = "Fit a polynomial in the one other column.")
    @Nullable
    Integer degree;

    @Option(
            names = "--response",
            paramLabel = "COLUMN",
            description = "The column to fit, by name or by number from 1 (default: y, or else the last).")
    @Nullable
    String response;

    @Option(
            names = "--predictors",
            paramLabel = "COLUMN",
            split = ",",
            description = "The columns or arrays to fit with. All others are ignored (default: all other numbers).")
    List<String> predictors = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "COLUMN",
            description = "Weight each row by 1/sigma^2, with sigma from this column.")
    @Nullable
    String sigma;

    @Option(names = "--drop-missing", description = "Leave out the rows with a gap in a column that is used.")
    boolean dropMissing;

    @Option(names = "--no-intercept", description = "Leave out the constant term.")
    boolean noIntercept;

    @Option(names = "--min-norm", description = "If the terms are dependent, give the solution of least norm.")
    boolean minimumNorm;

    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Significant digits (default: 17, or as many more as the residual needs).")
    @Nullable
    Integer digits;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the data, the fit and the residuals.")
    @Nullable
    Path plot;

    @Mixin
    VectorResult result;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        Fitter fitter = (digits == null ? new Fitter() : new Fitter().withDigits(digits))
                .withIntercept(!noIntercept)
                .withMinimumNorm(minimumNorm)
                .withResiduals(plot != null);
        result.check(file);
        Outputs.requirePlot(plot, file);
        Observations columns = input.read(file, this, choice());
        Fit fit;
        try (TerminalProgress progress = new TerminalProgress()) {
            fit = fit(columns.sigma().map(fitter::withSigma).orElse(fitter).withProgress(progress), columns);
        }
        result.write(fit.coefficients());
        if (plot != null) {
            AtomicFiles.write(plot, draw(columns, fit));
        }
        if (!fit.nearlyDependent().isEmpty()) {
            note("warning: nearly dependent terms, each within 1e-14 of a combination of the others: "
                    + Prose.list(fit.nearlyDependent(), ", ")
                    + ". The digits are right for the data as written, but may hang on how it was rounded");
        }
        warnOfRounding(fit);
        if (json) {
            printJson(tree(columns, fit));
        } else {
            print(columns, fit);
        }
        return Exit.YES;
    }

    private ColumnChoice choice() {
        ColumnChoice choice = ColumnChoice.DEFAULT.withPredictors(predictors).withDropMissing(dropMissing);
        choice = response == null ? choice : choice.withResponse(response);
        return sigma == null ? choice : choice.withSigma(sigma);
    }

    private void warnOfRounding(Fit fit) {
        if (fit.neededDigits() <= Digits.DEFAULT) {
            return;
        }
        String need =
                "warning: the coefficients need " + fit.neededDigits() + " digits to reach the stated residual, but ";
        if (fit.neededDigits() > fit.digits()) {
            note(need + "have " + fit.digits());
        } else if (result.holdsDoubles()) {
            note(need + result.file + " holds doubles. Write .json or .csv, or centre the predictors");
        }
    }

    private Fit fit(Fitter fitter, Observations columns) {
        if (degree == null) {
            return fitter.linear(columns.names(), columns.predictors(), columns.response());
        }
        if (columns.names().size() != 1) {
            throw new InvalidInputException("--degree needs one column beside the response " + columns.responseName()
                    + ", but there are " + columns.names().size()
                    + (columns.names().isEmpty()
                            ? ""
                            : ": " + Prose.list(columns.names(), ", ") + "; choose with --predictors"));
        }
        return fitter.polynomial(columns.names().get(0), columns.predictors().get(0), columns.response(), degree);
    }

    private String draw(Observations columns, Fit fit) {
        FitPlot picture = new FitPlot(columns.responseName(), columns.response(), fit);
        String title = Outputs.title(file);
        return columns.names().size() == 1 && columns.predictors().get(0).isReal()
                ? picture.byPredictor(
                        title, columns.names().get(0), columns.predictors().get(0), noIntercept ? 1 : 0)
                : picture.byRow(title);
    }

    private Map<String, Object> tree(Observations columns, Fit fit) {
        boolean real =
                columns.response().isReal() && columns.predictors().stream().allMatch(ComplexVector::isReal);
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("response", columns.responseName());
        tree.put("rows", columns.response().size());
        tree.put("dropped_rows", columns.droppedRows());
        tree.put("weighted", sigma != null);
        tree.put("terms", fit.terms());
        tree.put("coefficients", Json.values(fit.coefficients(), !real));
        tree.put("digits", fit.digits());
        tree.put("residual", fit.residual());
        tree.put("relative_residual", fit.relativeResidual());
        tree.put("condition", fit.condition());
        tree.put("rank", fit.rank());
        tree.put("dependent", fit.dependent());
        tree.put("nearly_dependent", fit.nearlyDependent());
        tree.put("method", fit.method().name().toLowerCase(Locale.ROOT));
        return tree;
    }

    private void print(Observations columns, Fit fit) {
        VectorResult.print(out(), fit.terms(), fit.coefficients());
        out().println();
        out().println("response   " + columns.responseName() + ", "
                + columns.response().size() + " rows");
        out().println("residual   " + Decimals.format(fit.residual())
                + (sigma == null ? " (2-norm; " : " (2-norm in units of sigma; ")
                + Decimals.format(fit.relativeResidual()) + " of the response's)");
        out().println("condition  " + Decimals.format(fit.condition()));
        if (!fit.dependent().isEmpty()) {
            out().println("rank       " + fit.rank() + " of " + fit.terms().size()
                    + ", so this is the solution of least" + " norm. Dependent: " + Prose.list(fit.dependent(), ", "));
        }
    }
}
