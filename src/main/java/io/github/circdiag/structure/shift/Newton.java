package io.github.circdiag.structure.shift;

import io.github.circdiag.model.SingularException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The loop of Newton's method, for systems whose residual is measured relative to the size of their terms. */
final class Newton {
    static final int MAX_STEPS = 60;

    /** A residual this close to the rounding error counts as zero. */
    private static final int GUARD_DIGITS = 3;

    private Newton() {}

    /** Returns the first iterate that solves the system, or nothing at a pole, a singular Jacobian or the step limit. */
    static <X> Optional<X> solve(X start, UnaryOperator<X> step, ToDoubleFunction<X> log10Residual, int digits) {
        try {
            X x = start;
            for (int count = 0; count < MAX_STEPS; count++) {
                if (log10Residual.applyAsDouble(x) <= GUARD_DIGITS - digits) {
                    return Optional.of(x);
                }
                x = step.apply(x);
            }
            return Optional.empty();
        } catch (ArithmeticException | SingularException e) {
            return Optional.empty();
        }
    }
}
