package io.github.circdiag.run;

import io.github.circdiag.model.Progress;
import java.util.function.Function;

/** Adds up the progress of tasks of unequal cost, which may run on several threads. */
final class CostMeter {
    private final Progress progress;
    private final String stage;
    private final long total;
    private long done;

    CostMeter(Progress progress, String stage, long total) {
        this.progress = progress;
        this.stage = stage;
        this.total = total;
    }

    /** Runs a task, which is given a callback for each of its equal steps. It may take more of them, or fewer. */
    <T> T measure(long cost, int steps, Function<Runnable, T> task) {
        long[] left = {cost};
        T result = task.apply(() -> advance(left, cost / Math.max(1, steps)));
        advance(left, cost);
        return result;
    }

    private synchronized void advance(long[] left, long amount) {
        long counted = Math.min(left[0], amount);
        left[0] -= counted;
        done += counted;
        // In ten-thousandths, since a count of operations would fill the line of a progress bar.
        progress.update(stage, (long) (1e4 * ((double) done / (double) Math.max(1, total))), 10_000);
    }
}
