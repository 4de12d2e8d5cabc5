package io.github.circdiag.cli;

import io.github.circdiag.Convolver;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.Signal;
import io.github.circdiag.wording.Prose;
import java.util.List;
import java.util.Map;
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
    @Option(
            names = "--min-norm",
            description = "Leave out the killed frequencies: the least-squares solution of least norm.")
    boolean minimumNorm;

    @Override
    Signal compute(Convolver convolver, ComplexVector kernel, ComplexVector signal, Map<String, Object> tree) {
        Deconvolution solution = convolver.withMinimumNorm(minimumNorm).deconvolve(kernel, signal);
        List<Integer> killed = solution.killed();
        if (!killed.isEmpty()) {
            note("left out " + Prose.frequencies(killed, signal.size()));
        }
        note("the kernel's condition number is " + Decimals.format(solution.condition())
                + (killed.isEmpty() ? "" : " on the others"));
        tree.put("condition", solution.condition());
        tree.put("killed", killed);
        return solution.signal();
    }
}
