package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The least-squares solution of Ax ≈ y, for the data exactly as given. If there are standard deviations, each row of A
 * and y counts as divided by its own, so that the squared residual is χ².
 *
 * @param terms the names of the columns of A
 * @param coefficients x, correctly rounded. Both parts of a complex number are rounded at the place of the larger
 * @param residual ‖y − Ax‖₂ at the exact minimiser, correctly rounded
 * @param relativeResidual the residual over ‖y‖₂, to two digits; 0 if y is zero
 * @param condition an estimate to two digits of A's largest singular value over its smallest nonzero one; 1 if A is zero
 * @param dependent the terms that are exact combinations of earlier ones. If there are any, x has the least norm
 * @param nearlyDependent at full rank, the terms within 10⁻¹⁴ of a combination of the others, relatively. Their
 *     coefficients hang on the last digits of data that has been rounded to doubles
 * @param method how x was found
 * @param residuals y − Ax at the exact minimiser, if it was asked for. It is never weighted
 * @param digits the significant digits of the results
 * @param neededDigits with this many digits, rounding x moves Ax by less than a hundredth of the residual, or, if that is
 *     zero, by less than 10⁻¹⁵·‖y‖₂
 */
public record Fit(
        List<String> terms,
        ComplexVector coefficients,
        BigDecimal residual,
        BigDecimal relativeResidual,
        BigDecimal condition,
        List<String> dependent,
        List<String> nearlyDependent,
        Method method,
        Optional<ComplexVector> residuals,
        int digits,
        int neededDigits) {
    public Fit {
        terms = List.copyOf(terms);
        dependent = List.copyOf(dependent);
        nearlyDependent = List.copyOf(nearlyDependent);
    }

    /** Makes a result of 17 digits that needs no more. */
    public Fit(
            List<String> terms,
            ComplexVector coefficients,
            BigDecimal residual,
            BigDecimal relativeResidual,
            BigDecimal condition,
            List<String> dependent,
            List<String> nearlyDependent,
            Method method,
            Optional<ComplexVector> residuals) {
        this(
                terms,
                coefficients,
                residual,
                relativeResidual,
                condition,
                dependent,
                nearlyDependent,
                method,
                residuals,
                17,
                17);
    }

    /** Returns the rank of A. */
    public int rank() {
        return terms.size() - dependent.size();
    }

    /** The two routes to the solution, which give the same digits. */
    public enum Method {
        /** Householder QR in double precision, then refinement. */
        QR,
        /** Elimination in the exact normal equations, where A is too ill-conditioned for that, is rank deficient or is weighted. */
        ELIMINATION
    }
}
