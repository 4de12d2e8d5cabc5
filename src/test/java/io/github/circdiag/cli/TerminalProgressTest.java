package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    @Test
    void theBarIsAsciiAndFitsTheTerminal() throws InterruptedException {
        try (TerminalProgress progress = new TerminalProgress(60, 0, lines::add)) {
            progress.update("claims", 3, 12);
            assertThat(lines.poll(1, TimeUnit.MINUTES))
                    .contains("claims", "3/12")
                    .matches("[ -~]{1,59}");
        }
    }

    @Test
    void aDescentShowsItsResidual() throws InterruptedException {
        try (TerminalProgress progress = new TerminalProgress(80, 0, lines::add)) {
            progress.update("160 masks", 350, 900, 3.1e-4);
            lines.poll(1, TimeUnit.MINUTES);
            assertThat(lines.poll(1, TimeUnit.MINUTES)).contains("160 masks", "residual 3.1e-4");
        }
    }

    @Test
    void nothingShowsOffATerminalOrInAQuickRun() {
        for (TerminalProgress progress : List.of(
                new TerminalProgress(0, 0, lines::add),
                new TerminalProgress(80, TimeUnit.HOURS.toNanos(1), lines::add))) {
            progress.update("first", 1, 2);
            progress.update("second", 1, 2);
            progress.close();
        }
        assertThat(lines).isEmpty();
    }
}
