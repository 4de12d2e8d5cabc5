package io.github.circdiag.cli;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Spectrum;
import io.github.circdiag.io.FactorJson;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** What a user should know of a factorization before building or applying it. */
final class FactorSummary {
    private final Factorization result;
    private final BigDecimal smallest;
    private final BigDecimal largest;

    FactorSummary(Factorization result) {
        this.result = result;
        DoubleSummaryStatistics logs = Spectrum.of(result.factors()).stream()
                .flatMapToDouble(Spectrum::log10Moduli)
                .summaryStatistics();
        smallest = Log10.toDecimal(logs.getMin(), RoundingMode.HALF_EVEN);
        largest = Log10.toDecimal(logs.getMax(), RoundingMode.HALF_EVEN);
    }

    Map<String, Object> tree() {
        Map<String, Object> tree = FactorJson.header(result);
        tree.put("count", result.factors().size());
        tree.put("moduli", List.of(smallest, largest));
        return tree;
    }

    List<String> lines() {
        int count = result.factors().size();
        List<String> lines = new ArrayList<>(List.of(
                result.n() + " x " + result.n() + " matrix: " + Prose.count(count, "factor") + " (method "
                        + result.method().label() + ", seed " + result.seed() + ")",
                "why            " + result.explanation(),
                "residual       " + Log10.format(result.residual())
                        + " (relative Frobenius norm, measured by multiplying back)",
                "moduli         " + Log10.format(smallest) + " to " + Log10.format(largest)
                        + " (diagonals' entries and circulants' eigenvalues)",
                "magnification  about " + Log10.format(result.magnification())
                        + " (residual per unit of relative error in the factors)"));
        result.nearestUnitary()
                .ifPresent(nearest -> lines.addAll(
                        1,
                        List.of(
                                "factored       the nearest unitary matrix, with a residual of "
                                        + Log10.format(nearest.residual()),
                                "moved          " + Log10.format(nearest.distance())
                                        + " (its distance from the given matrix; the residual below includes it)")));
        return lines;
    }
}
