package io.github.circdiag.cli;

import io.github.circdiag.Convolver;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Signal;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code circdiag convolve}. */
@Command(
        name = "convolve",
        header = "Convolve a signal with a kernel, circularly.",
        description =
                "Multiplies the signal by the kernel's circulant, by FFT at any length, and prints one entry a line.")
final class ConvolveCommand extends ConvolutionCommand {
    @Override
    Signal compute(Convolver convolver, ComplexVector kernel, ComplexVector signal, Map<String, Object> tree) {
        return convolver.convolve(kernel, signal);
    }
}
