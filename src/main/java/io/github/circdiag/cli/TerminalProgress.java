package io.github.circdiag.cli;

import io.github.circdiag.model.Progress;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left, on stderr. It appears only on a terminal, and only once a run proves slow. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000L;

    /** The launcher sets this property, since Java cannot tell whether stderr is a terminal. */
    private final boolean terminal = Boolean.getBoolean("circdiag.terminal");

    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    @Override
    public synchronized void update(String stage, long done, long total) {
        if (!terminal || System.nanoTime() - start < QUIET_NANOS) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(stage)) {
            close();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, 79))
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
