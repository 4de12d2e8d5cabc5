package io.github.circdiag.cli;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The residual against the number of factors. Each point is what {@code --factors} gives for that number alone. */
final class FactorCurve {
    private static final String FORMAT = "circdiag-factor-curve";
    private static final String ROW = "%7s  %-8s  %-10s  %s";

    private final Subcommand command;
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final List<Exhibit.Point> points = new ArrayList<>();
    private OptionalInt enough = OptionalInt.empty();

    FactorCurve(Subcommand command) {
        this.command = command;
    }

    /** Finds every point, and prints it: at once as a line of a table, or at the end as JSON. */
    void trace(ComplexMatrix matrix, FactorOptions options, List<Integer> counts) {
        for (int count : counts) {
            Factorization result;
            try (TerminalProgress progress = new TerminalProgress()) {
                result = Factorizer.factor(
                        matrix, options.withFactors(count).withBestEffort(true).withProgress(progress));
            }
            add(count, result, new FactorSummary(result, matrix));
        }
        if (command.json) {
            Map<String, Object> tree = Json.document(FORMAT, 1);
            tree.put("rows", matrix.rows());
            tree.put("columns", matrix.columns());
            tree.put("method", options.method().label());
            tree.put("seed", options.seed());
            tree.put("tolerance", options.tolerance());
            tree.put("curve", rows);
            command.printJson(tree);
        } else {
            command.out()
                    .println((enough.isPresent()
                                    ? "The tolerance of " + Log10.format(options.tolerance()) + " is first met with "
                                            + Prose.count(enough.getAsInt(), "factor")
                                    : "None of these meets the tolerance of " + Log10.format(options.tolerance()))
                            + ". Give one number, and -o, to keep the factors.");
        }
    }

    private void add(int count, Factorization result, FactorSummary summary) {
        if (!command.json) {
            if (rows.isEmpty()) {
                command.out().println(String.format(Locale.ROOT, ROW, "factors", "residual", "fidelity", "moduli"));
            }
            String fidelity = summary.fidelity().map(BigDecimal::toPlainString).orElse("-");
            command.out()
                    .println(String.format(
                            Locale.ROOT, ROW, count, Log10.format(result.residual()), fidelity, summary.moduli()));
            command.out().flush();
        }
        Map<String, Object> row = summary.tree();
        row.keySet().removeAll(List.of("format", "version", "n", "rows", "columns", "method", "seed"));
        rows.add(row);
        // An exact product is drawn at the level of rounding.
        points.add(new Exhibit.Point(count, result.residual().signum() == 0 ? -16 : Log10.of(result.residual())));
        if (enough.isEmpty() && !result.isApproximation()) {
            enough = OptionalInt.of(count);
        }
    }

    /** Returns whether some number of factors met the tolerance. */
    boolean met() {
        return enough.isPresent();
    }

    List<Exhibit.Point> points() {
        return points;
    }
}
