package io.github.circdiag;

import io.github.circdiag.certify.FactorKrawczyk;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorEnclosure;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ResidualCheck;

/**
 * Proves that a matrix has an exact factorization near a computed one. A small residual does not show that, since some
 * matrices are only limits of such products.
 */
public final class FactorCertifier {
    private FactorCertifier() {}

    /**
     * Returns a proved radius, or the reason why there is none. The matrix and the factors count as exact.
     *
     * @throws InvalidInputException if the sizes differ, or are beyond the limit
     */
    public static FactorEnclosure certify(Factorization factorization, ComplexMatrix matrix) {
        ResidualCheck check = Factorizer.check(factorization, matrix);
        if (!check.met()) {
            return FactorEnclosure.refused("the factors do not meet the residual that they state");
        }
        return FactorKrawczyk.certify(factorization.factors(), matrix, check.residual());
    }
}
