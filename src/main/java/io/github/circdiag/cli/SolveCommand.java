package io.github.circdiag.cli;

import io.github.circdiag.SolutionFiles;
import io.github.circdiag.Solver;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.chart.SolutionPlot;
import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.io.SolutionWriter;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.model.Table;
import io.github.circdiag.solve.AlphaSolver;
import io.github.circdiag.solve.BandSolver;
import io.github.circdiag.solve.RecursionSolver;
import io.github.circdiag.wording.Prose;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag solve}. */
@Command(
        name = "solve",
        sortOptions = false,
        header = "Solve one of the paper's systems for your data, with proof.",
        description = {
            "Prints every solution for the data exactly as written. Each is certified to its digits in ball"
                    + " arithmetic, and their number is proved. S is the cyclic down-shift.",
            "",
            "  alpha      columns a, b  diag(a) + diag(b) S = diag(x) (I + alpha S) diag(y)",
            "  recursion  columns a, b  x_i + a_i / x_(i-1) = b_i, cyclically",
            "  system     a matrix A    A = (S - diag(x)) E",
            "  direct     a matrix A    diag(d) A = (I + alpha S) E",
            ""
        },
        footer = {
            "",
            "Exit 0: certified. 1: no solution. 2: bad input, or beyond a limit. 3: infinitely many, or not certified.",
            "Largest n: alpha " + AlphaSolver.MAX_SIZE + ", recursion " + RecursionSolver.MAX_SIZE + " (--newton "
                    + RecursionSolver.MAX_NEWTON_SIZE + "), system and direct " + BandSolver.MAX_SIZE
                    + " (about 100 for a full matrix).",
            "",
            "Examples:",
            "  circdiag solve system matrix.csv --digits 40 --plot mu.svg",
            "  circdiag solve recursion ab.npy --newton -o x.npy"
        })
final class SolveCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TOPIC", description = "alpha, recursion, system or direct.")
    String topic;

    @Parameters(index = "1", paramLabel = "FILE", description = "The data, or - for stdin.")
    String file;

    @Option(names = "--digits", paramLabel = "D", description = "Significant digits (default: ${DEFAULT-VALUE}).")
    int digits = Digits.DEFAULT;

    @Option(names = "--newton", description = "For recursion: find one solution, at O(n) operations a step.")
    boolean newton;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the solutions to a file whose extension is json, npz, mat, npy, csv or txt.")
    @Nullable
    Path output;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw alpha, mu or x in the complex plane.")
    @Nullable
    Path plot;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        SolutionSet.Problem problem = Arrays.stream(SolutionSet.Problem.values())
                .filter(known -> known.label().equalsIgnoreCase(topic))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "unknown topic '" + topic + "': it must be alpha, recursion, system or direct"));
        if (newton && problem != SolutionSet.Problem.RECURSION) {
            throw new InvalidInputException("--newton goes with the topic recursion");
        }
        Solver solver = new Solver().withDigits(digits);
        if (output != null) {
            Outputs.requireNoInput(output, file);
            ArrayFiles.requireVectorFile(output);
        }
        Outputs.requirePlot(plot, file);
        Table table = input.read(file, this);
        SolutionSet set;
        try (TerminalProgress progress = new TerminalProgress()) {
            set = solve(solver.withProgress(progress), problem, table);
        }
        if (output != null) {
            SolutionFiles.write(output, set);
        }
        if (plot != null) {
            AtomicFiles.write(plot, SolutionPlot.svg(Outputs.title(file), set));
        }
        if (json) {
            printJson(SolutionWriter.tree(set));
        } else {
            SolutionText.print(out(), set, digits, output == null);
            Stream.of(output, plot).filter(Objects::nonNull).forEach(path -> out().println("Wrote " + path));
        }
        return switch (set.extent()) {
            case COMPLETE, ONE -> set.solutions().isEmpty() ? Exit.NO : Exit.YES;
            case INFINITE, UNDECIDED -> Exit.UNDECIDED;
        };
    }

    private SolutionSet solve(Solver solver, SolutionSet.Problem problem, Table table) {
        return switch (problem) {
            case ALPHA -> solver.alpha(column(table, 0), column(table, 1));
            case RECURSION ->
                newton
                        ? solver.recursionByNewton(column(table, 0), column(table, 1))
                        : solver.recursion(column(table, 0), column(table, 1));
            case SYSTEM -> solver.system(table.matrix());
            case DIRECT -> solver.direct(table.matrix());
        };
    }

    /** Returns a or b. They come in that order, unless a header names them the other way round. */
    private ComplexVector column(Table table, int index) {
        ComplexMatrix data = table.matrix();
        if (data.columns() != 2) {
            throw new InvalidInputException(file + " has " + Prose.count(data.columns(), "column") + ", but " + topic
                    + " needs two: a, then b" + (data.rows() == 2 ? ". Transpose it" : ""));
        }
        return data.column(table.columnNames().equals(List.of("b", "a")) ? 1 - index : index);
    }
}
