package io.github.circdiag;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.fitting.Design;
import io.github.circdiag.accurate.fitting.LeastSquares;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SingularException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Linear least squares, for real or complex data, with every digit of the result right. Immutable.
 *
 * <pre>{@code
 * Fit parabola = new Fitter().withDigits(30).polynomial("t", t, y, 2);
 * }</pre>
 *
 * <p>The data counts as exact: decimals as written, doubles as the binary numbers that they are. Both methods throw
 * {@link InvalidInputException} for input that is malformed or beyond a limit, and {@link SingularException}, naming
 * the dependent terms, if the solution is not unique.
 */
public final class Fitter {
    private final int digits;
    private final boolean intercept;
    private final boolean minimumNorm;
    private final boolean residuals;

    /** Fits with an intercept, to 17 digits. */
    public Fitter() {
        this(Digits.DEFAULT, true, false, false);
    }

    private Fitter(int digits, boolean intercept, boolean minimumNorm, boolean residuals) {
        this.digits = digits;
        this.intercept = intercept;
        this.minimumNorm = minimumNorm;
        this.residuals = residuals;
    }

    /** Sets the number of significant digits, from 1 to 1000. */
    public Fitter withDigits(int count) {
        return new Fitter(Digits.checked(count), intercept, minimumNorm, residuals);
    }

    /** Sets whether the model starts with a constant term. */
    public Fitter withIntercept(boolean wanted) {
        return new Fitter(digits, wanted, minimumNorm, residuals);
    }

    /** Sets whether dependent terms give the solution of least norm, rather than an exception. */
    public Fitter withMinimumNorm(boolean wanted) {
        return new Fitter(digits, intercept, wanted, residuals);
    }

    /** Sets whether the result holds the residual of each row. */
    public Fitter withResiduals(boolean wanted) {
        return new Fitter(digits, intercept, minimumNorm, wanted);
    }

    /** Fits a combination of named predictors: at most 500 terms, counting the intercept. */
    public Fit linear(List<String> names, List<ComplexVector> predictors, ComplexVector response) {
        List<String> terms = new ArrayList<>(names);
        List<ComplexVector> columns = new ArrayList<>(predictors);
        if (intercept) {
            double[] ones = new double[response.size()];
            Arrays.fill(ones, 1);
            terms.add(0, Design.INTERCEPT);
            columns.add(0, ComplexVector.ofReal(ones));
        }
        return solve(Design.ofColumns(terms, columns, response));
    }

    /** Fits a polynomial of degree at most 100 in one named predictor. Coefficients run from the lowest power up. */
    public Fit polynomial(String name, ComplexVector predictor, ComplexVector response, int degree) {
        return solve(Design.ofPowers(name, predictor, intercept ? 0 : 1, degree, response));
    }

    private Fit solve(Design design) {
        LeastSquares problem = new LeastSquares(design, digits, residuals);
        if (!minimumNorm) {
            problem.requireFullRank();
        }
        return problem.solve();
    }
}
