package io.github.circdiag.inspect;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigInteger;
import java.util.Optional;

/** Puts each of the paper's questions to a matrix. */
public final class MatrixSurvey {
    public static final int MAX_SIZE = 4096;

    private MatrixSurvey() {}

    public static Inspection of(ComplexMatrix matrix) {
        int n = matrix.rows();
        if (n == 0 || n != matrix.columns()) {
            throw new InvalidInputException(
                    "the matrix must be square and not empty, but is " + n + " x " + matrix.columns());
        }
        if (n > MAX_SIZE) {
            throw new InvalidInputException("n = " + n + " is too large: the limit is " + MAX_SIZE);
        }
        Digits.requireModerate("the matrix", matrix.entries());
        PatternGraph graph = PatternGraph.of(matrix);
        int longest = graph.longestLine();
        DegreeBounds degree = longest <= 2
                ? new DegreeBounds(Math.max(0, longest - 1), CycleArrangement.of(graph))
                : DegreeBounds.of(graph);
        Optional<IrreducibleBlocks> form = IrreducibleBlocks.of(graph);
        return new Inspection(
                n,
                graph.count(),
                longest == 1 && graph.count() == n,
                longest <= 1,
                longest <= 2 ? Optional.of(CycleArrangement.blocks(matrix, degree.upper())) : Optional.empty(),
                DcdCriterion.decide(matrix, graph),
                form.isPresent() ? ExactDeterminant.of(matrix, graph, form.get()) : Optional.of(Complex.ZERO),
                form.map(blocks -> PermutationCounter.count(graph, blocks))
                        .orElse(new Inspection.Count(BigInteger.ZERO, true)),
                degree.lower(),
                degree.upper(),
                OrbitCriterion.decide(matrix, graph));
    }
}
