package io.github.circdiag.cli;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Progress;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left, on stderr. It appears only on a terminal, and only once a run proves slow. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final int WIDEST = 100;

    private final int columns;
    private final long quietUntil;
    private final Consumer<String> display;
    private @Nullable ProgressBar bar;
    private volatile boolean open = true;

    TerminalProgress() {
        this(StatusLine.COLUMNS, QUIET_NANOS, StatusLine::show);
    }

    TerminalProgress(int columns, long quietNanos, Consumer<String> display) {
        this.columns = Math.min(columns, WIDEST);
        this.quietUntil = System.nanoTime() + quietNanos;
        this.display = display;
    }

    @Override
    public synchronized void update(String stage, long done, long total) {
        if (columns == 0 || !open) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(stage)) {
            endStage();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    @Override
    public synchronized void update(String stage, long done, long total, double residual) {
        update(stage, done, total);
        if (bar != null && Double.isFinite(residual)) {
            bar.setExtraMessage("residual " + Log10.format(BigDecimal.valueOf(residual)));
        }
    }

    @Override
    public synchronized void close() {
        open = false;
        endStage();
    }

    /** The bar's own thread calls this, so the clock runs on between two updates. */
    private void draw(String line) {
        if (open && System.nanoTime() - quietUntil >= 0) {
            display.accept(line.substring(0, Math.min(line.length(), columns - 1)));
        }
    }

    private void endStage() {
        if (bar != null) {
            bar.close();
            bar = null;
            StatusLine.erase();
        }
    }
}
