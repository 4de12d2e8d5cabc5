package io.github.circdiag.cli;

import io.github.circdiag.Inspector;
import io.github.circdiag.chart.ReorderingPlot;
import io.github.circdiag.inspect.MatrixSurvey;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.model.ReadOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag inspect}. */
@Command(
        name = "inspect",
        sortOptions = false,
        header = "Say what the paper knows about a matrix.",
        description = "Tells whether the matrix is monomial, PD+PD or DCD, and whether it is in the unitary orbit of"
                + " the PD matrices. Gives its cycles and canonical form, its exact determinant, the permutations in"
                + " its pattern, and its polynomial permutation degree. Only exact zeros count as zero. The largest n"
                + " is " + MatrixSurvey.MAX_SIZE + ".")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A square matrix, or - for stdin.")
    String file;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the pattern before and after reordering.")
    @Nullable
    Path plot;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        Outputs.requirePlot(plot, file);
        ComplexMatrix matrix = input.read(
                        file, this, ReadOptions.DEFAULT.withMaxEntries(MatrixSurvey.MAX_SIZE * MatrixSurvey.MAX_SIZE))
                .matrix();
        Inspection inspection = Inspector.inspect(matrix);
        if (plot != null) {
            AtomicFiles.write(plot, ReorderingPlot.svg(Outputs.title(file), matrix, inspection.arrangement()));
        }
        InspectionSummary summary = new InspectionSummary(inspection);
        if (json) {
            printJson(summary.tree());
        } else {
            summary.print(out());
            if (plot != null) {
                out().println("Wrote " + plot);
            }
        }
        return Exit.YES;
    }
}
