package io.github.circdiag;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.fitting.Interpolant;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Interpolation;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SingularException;

/**
 * Polynomial interpolation, for real or complex data, with every digit of the result right. Immutable.
 *
 * <pre>{@code
 * ComplexVector coefficients = new Interpolator().through(nodes, values).coefficients();
 * }</pre>
 */
public final class Interpolator {
    private final int digits;
    private final Progress progress;

    /** Interpolates to 17 digits. */
    public Interpolator() {
        this(Digits.DEFAULT, Progress.NONE);
    }

    private Interpolator(int digits, Progress progress) {
        this.progress = progress;
        this.digits = digits;
    }

    /** Sets the number of significant digits, from 1 to 1000. */
    public Interpolator withDigits(int count) {
        return new Interpolator(Digits.checked(count), progress);
    }

    /** Sets who hears how far the work has come. */
    public Interpolator withProgress(Progress listener) {
        return new Interpolator(digits, listener);
    }

    /**
     * Returns the polynomial of degree below n through n points, which count as exact, in O(n²) operations.
     *
     * @throws SingularException if a node is repeated
     * @throws InvalidInputException unless there are from 1 to 2000 nodes, and as many values
     */
    public Interpolation through(ComplexVector nodes, ComplexVector values) {
        return new Interpolant(nodes, values, progress).solve(digits);
    }
}
