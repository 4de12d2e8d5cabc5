package io.github.circdiag.cli;

import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.io.FactorJson;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a user should know of a factorization before building or applying it. */
final class FactorSummary {
    /** Moduli that span more than this many powers of ten are beyond most devices. */
    private static final int WIDE_MODULI = 2;

    private final Factorization result;
    private final Optional<BigDecimal> fidelity;
    private final BigDecimal smallest;
    private final BigDecimal largest;
    private final boolean wide;

    FactorSummary(Factorization result, ComplexMatrix matrix) {
        this.result = result;
        fidelity = Factorizer.fidelity(result, matrix);
        DoubleSummaryStatistics logs = Spectrum.of(result.factors()).stream()
                .flatMapToDouble(Spectrum::log10Moduli)
                .summaryStatistics();
        smallest = Log10.toDecimal(logs.getMin(), RoundingMode.HALF_EVEN);
        largest = Log10.toDecimal(logs.getMax(), RoundingMode.HALF_EVEN);
        wide = logs.getMax() - logs.getMin() > WIDE_MODULI;
    }

    Optional<BigDecimal> fidelity() {
        return fidelity;
    }

    String moduli() {
        return Log10.format(smallest) + " to " + Log10.format(largest);
    }

    Map<String, Object> tree() {
        Map<String, Object> tree = FactorJson.header(result);
        tree.put("count", result.factors().size());
        tree.put("moduli", List.of(smallest, largest));
        fidelity.ifPresent(value -> tree.put("fidelity", value));
        return tree;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        result.nearestUnitary().ifPresent(nearest -> {
            lines.add("factored       the nearest " + (result.commonLoss().isPresent() ? "multiple of a " : "")
                    + (result.block().isPresent() ? "part of a " : "") + "unitary matrix, with a residual of "
                    + Log10.format(nearest.residual()));
            lines.add("moved          " + Log10.format(nearest.distance())
                    + " (its distance from the given matrix; the residual below includes it)");
        });
        lines.add("why            " + result.explanation());
        lines.add("residual       " + Log10.format(result.residual())
                + " (relative Frobenius norm, measured by multiplying back)");
        fidelity.ifPresent(value -> lines.add("fidelity       " + value.toPlainString() + " (|tr(A* product)|^2 / "
                + Math.min(result.rows(), result.columns()) + "^2"
                + (result.nearestUnitary().isPresent() ? ", with the nearest matrix for A)" : ")")));
        result.commonLoss()
                .ifPresent(loss -> lines.add(
                        "common loss    " + loss.round(new MathContext(6)).stripTrailingZeros()
                                + " (a factor on every amplitude, which is in the first mask's values)"));
        lines.add("moduli         " + moduli() + " (diagonals' entries and circulants' eigenvalues)");
        lines.add("magnification  about " + Log10.format(result.magnification())
                + " (residual per unit of relative error in the factors)");
        if (result.isApproximation()) {
            lines.add("This is an approximation: the closest product that was found misses the tolerance.");
        }
        suggestion().ifPresent(lines::add);
        return lines;
    }

    private String headline() {
        String how = result.budget().isPresent() && result.method() != FactorMethod.PHASE
                ? "at most " + result.budget().get().factors()
                : "method " + result.method().label();
        return result.rows() + " x " + result.columns() + " matrix: "
                + Prose.count(result.factors().size(), "factor")
                + (result.block().isPresent() ? " of size " + result.n() : "") + " (" + how + ", seed " + result.seed()
                + ")";
    }

    /** A structure of up to three factors has the moduli that the matrix forces on it. */
    private Optional<String> suggestion() {
        if (!wide
                || result.method() != FactorMethod.LINEAR
                || result.budget().isPresent()
                || result.factors().size() <= 3) {
            return Optional.empty();
        }
        int shorter = Math.min(result.rows(), result.columns());
        int count = Math.max(shorter + 3, (5 * shorter + 3) / 4);
        return Optional.of("The moduli are wide. For gentler ones, try --factors " + count + ".");
    }
}
