package io.github.circdiag;

import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.solve.AlphaSolver;
import io.github.circdiag.solve.BandSolver;
import io.github.circdiag.solve.RecursionSolver;

/**
 * Solves the paper's systems for data that counts as exact, and proves the digits and the number of the solutions. S is
 * the cyclic down-shift. A degenerate case is a result and no error: see {@link SolutionSet#extent}. Every method throws
 * {@link InvalidInputException} for data of the wrong shape or beyond a limit. Immutable.
 *
 * <pre>{@code
 * SolutionSet all = new Solver().withDigits(40).system(matrix);
 * }</pre>
 */
public final class Solver {
    private final int digits;
    private final Progress progress;

    /** Solves to 17 digits. */
    public Solver() {
        this(Digits.DEFAULT, Progress.NONE);
    }

    private Solver(int digits, Progress progress) {
        this.digits = digits;
        this.progress = progress;
    }

    /** Sets the number of significant digits, from 1 to 1000. */
    public Solver withDigits(int count) {
        return new Solver(Digits.checked(count), progress);
    }

    /** Sets a listener for the exact determinant, which is most of the work of {@link #system} and {@link #direct}. */
    public Solver withProgress(Progress listener) {
        return new Solver(digits, listener);
    }

    /** Returns every {@code alpha}, {@code x} and {@code y} with diag(a) + diag(b)S = diag(x)(I + αS)diag(y), x₁ = 1. */
    public SolutionSet alpha(ComplexVector a, ComplexVector b) {
        return AlphaSolver.solve(a, b, digits);
    }

    /** Returns every {@code x} with xᵢ + aᵢ/xᵢ₋₁ = bᵢ, where the last unknown precedes the first. */
    public SolutionSet recursion(ComplexVector a, ComplexVector b) {
        return RecursionSolver.solve(a, b, digits);
    }

    /** Returns one such {@code x}, by Newton's method at O(n) operations a step, for n up to 10⁶. */
    public SolutionSet recursionByNewton(ComplexVector a, ComplexVector b) {
        return RecursionSolver.newton(a, b, digits);
    }

    /** Returns every {@code x}, with its product {@code mu}, for which A = (S − diag x)E and E has a lower degree in S. */
    public SolutionSet system(ComplexMatrix matrix) {
        return BandSolver.system(matrix, digits, progress);
    }

    /** Returns every {@code alpha} and {@code d} with d₁ = 1 for which diag(d)A = (I + αS)E and E has a lower degree. */
    public SolutionSet direct(ComplexMatrix matrix) {
        return BandSolver.direct(matrix, digits, progress);
    }
}
