package io.github.circdiag;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.fitting.Design;
import io.github.circdiag.accurate.fitting.LeastSquares;
import io.github.circdiag.accurate.fitting.RowWeights;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SingularException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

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
    private OptionalInt digits = OptionalInt.empty();
    private boolean intercept = true;
    private boolean minimumNorm;
    private boolean residuals;
    private Optional<ComplexVector> sigma = Optional.empty();
    private Progress progress = Progress.NONE;

    /** Fits with an intercept, to 17 digits, or to {@link Fit#neededDigits} if that is more. */
    public Fitter() {}

    /** Sets the number of significant digits, from 1 to 1000. */
    public Fitter withDigits(int count) {
        return with(copy -> copy.digits = OptionalInt.of(Digits.checked(count)));
    }

    /** Sets whether the model starts with a constant term. */
    public Fitter withIntercept(boolean wanted) {
        return with(copy -> copy.intercept = wanted);
    }

    /** Sets whether dependent terms give the solution of least norm, rather than an exception. */
    public Fitter withMinimumNorm(boolean wanted) {
        return with(copy -> copy.minimumNorm = wanted);
    }

    /** Sets whether the result holds the residual of each row. */
    public Fitter withResiduals(boolean wanted) {
        return with(copy -> copy.residuals = wanted);
    }

    /** Weights each row by 1/σ², given a positive standard deviation σ for each. */
    public Fitter withSigma(ComplexVector deviations) {
        return with(copy -> copy.sigma = Optional.of(deviations));
    }

    /** Sets who hears how far the work has come. */
    public Fitter withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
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
        return solve(Design.ofPowers(name, predictor, intercept ? 0 : 1, degree, response, progress));
    }

    private Fit solve(Design design) {
        LeastSquares problem =
                new LeastSquares(design, sigma.map(values -> new RowWeights(design, values)), residuals, progress);
        if (!minimumNorm) {
            problem.requireFullRank();
        }
        return problem.solve(digits);
    }

    private Fitter with(Consumer<Fitter> change) {
        Fitter copy = new Fitter();
        copy.digits = digits;
        copy.intercept = intercept;
        copy.minimumNorm = minimumNorm;
        copy.residuals = residuals;
        copy.sigma = sigma;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
