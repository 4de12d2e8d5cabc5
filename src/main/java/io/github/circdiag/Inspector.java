package io.github.circdiag;

import io.github.circdiag.inspect.MatrixSurvey;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.model.InvalidInputException;

/** Says what the paper knows about a matrix: its sparse structure, its determinant and its unitary orbit. */
public final class Inspector {
    private Inspector() {}

    /**
     * Inspects a matrix, in which only exact zeros count as zero.
     *
     * @throws InvalidInputException unless it is square, with n from 1 to 4096
     */
    public static Inspection inspect(ComplexMatrix matrix) {
        return MatrixSurvey.of(matrix);
    }
}
