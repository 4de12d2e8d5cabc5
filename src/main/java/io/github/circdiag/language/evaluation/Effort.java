package io.github.circdiag.language.evaluation;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Counts work, so that a proof or a search ends at the same point on every machine. A unit is about one operation
 * modulo a prime. Not for several threads.
 */
public final class Effort {
    /** The budget is spent, or a number has grown beyond the limit on digits. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super("the numbers grow too large", null, false, false);
        }
    }

    private long spent;
    private long limit = Long.MAX_VALUE;

    public long spent() {
        return spent;
    }

    /** Returns the result of a computation, or nothing if it would pass the budget. */
    public <R> Optional<R> within(long budget, Supplier<R> computation) {
        long outer = limit;
        limit = Math.min(outer, spent + budget);
        try {
            return Optional.of(computation.get());
        } catch (Exceeded e) {
            return Optional.empty();
        } finally {
            limit = outer;
        }
    }

    /** Announces work. What is refused is not counted. */
    public void spend(long units) {
        if (units > limit - spent) {
            throw new Exceeded();
        }
        spent += units;
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
