package io.github.circdiag.cli;

import io.github.circdiag.Convolver;
import io.github.circdiag.accurate.DataRounding;
import io.github.circdiag.accurate.InheritedError;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.Signal;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code circdiag deconvolve}. */
@Command(
        name = "deconvolve",
        header = "Undo a circular convolution.",
        description =
                "Solves the system with the kernel's circulant, by FFT at any length, and prints one entry a line."
                        + " Exits 1 if the kernel kills a frequency.")
final class DeconvolveCommand extends ConvolutionCommand {
    /** A kernel with a smaller condition number does little to the data's rounding. */
    private static final BigDecimal MAGNIFYING = BigDecimal.valueOf(100);

    /** An error above this share of the largest entry deserves a warning. */
    private static final double LOG10_SWAMPING = -2;

    @Option(
            names = "--min-norm",
            description = "Leave out the killed frequencies: the least-squares solution of least norm.")
    boolean minimumNorm;

    @Option(
            names = "--cutoff",
            paramLabel = "T",
            description =
                    "Leave out the frequencies whose eigenvalue is at most T times the largest, to keep noise down.")
    @Nullable
    Double cutoff;

    /** The error that no number of digits removes. It is 0 if the signal may well be exact. */
    private double inheritedError;

    @Override
    Signal compute(Convolver convolver, ComplexVector kernel, ComplexVector signal, Map<String, Object> tree) {
        Deconvolution solution = (cutoff == null ? convolver : convolver.withCutoff(cutoff))
                .withMinimumNorm(minimumNorm)
                .deconvolve(kernel, signal);
        List<Integer> killed = solution.killed();
        if (!killed.isEmpty()) {
            note("left out " + Prose.frequencies(killed, signal.size()));
        }
        note("the kernel's condition number is " + Decimals.format(solution.condition())
                + (killed.isEmpty() ? "" : " on the others"));
        tree.put("condition", solution.condition());
        tree.put("killed", killed);
        tree.put("data_error", solution.dataError());
        boolean whole = DataRounding.of(signal).whole();
        inheritedError = whole ? 0 : solution.dataError().doubleValue();
        if (solution.condition().compareTo(MAGNIFYING) > 0
                && solution.dataError().signum() > 0) {
            noteRounding(solution, signal, whole);
        }
        return solution.signal();
    }

    @Override
    boolean digitsWouldHelp(double limit) {
        return inheritedError <= limit;
    }

    private void noteRounding(Deconvolution solution, ComplexVector signal, boolean whole) {
        double share =
                Log10.of(solution.dataError()) - Log10.largest(solution.signal().values());
        String estimate = (whole ? "if the signal was rounded to integers, that" : "the data's own rounding")
                + " may move each entry by about " + Decimals.format(solution.dataError());
        BigDecimal advised = InheritedError.cutoff(signal);
        if (share > LOG10_SWAMPING) {
            note("warning: " + estimate + ", at any precision. "
                    + (cutoff != null && cutoff >= advised.doubleValue()
                            ? "A larger --cutoff leaves out more of the small eigenvalues"
                            : "To leave out the small eigenvalues, try --cutoff " + Decimals.format(advised)));
        } else if (digits == null
                ? solution.dataError().doubleValue() > solution.signal().error().orElse(0)
                : !whole) {
            note(estimate);
        }
    }
}
