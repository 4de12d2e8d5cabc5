package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void runsEachTaskOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(500);
        Workers.forEach(500, 4, false, runs::incrementAndGet);
        assertThat(IntStream.range(0, 500).map(runs::get)).containsOnly(1);
    }

    @Test
    void stopsAtAFailureAndThrowsIt() {
        List<Integer> started = new ArrayList<>();
        assertThatThrownBy(() -> Workers.forEach(9, 1, false, task -> {
                    started.add(task);
                    throw new OutOfMemoryError("full");
                }))
                .hasMessage("full");
        assertThat(started).containsExactly(0);
    }
}
