package io.github.circdiag.conjecture;

import io.github.circdiag.lapack.SerialBlas;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks among threads, in increasing order. */
public final class Workers {
    private Workers() {}

    /** Runs tasks that need no work space of their own. See {@link #run}. */
    public static void forEach(int tasks, int threads, boolean blas, IntConsumer task) {
        run(tasks, threads, blas, numbers -> {
            for (int k = numbers.getAsInt(); k >= 0; k = numbers.getAsInt()) {
                task.accept(k);
            }
        });
    }

    /**
     * Runs the worker on each thread, the caller's included. A worker takes task numbers from its supplier until it
     * gets −1. After a failure no task is handed out, and the first failure is thrown once all threads have ended.
     *
     * @param blas whether the tasks call BLAS, which is then kept from starting threads of its own beside these
     */
    static void run(int tasks, int threads, boolean blas, Consumer<IntSupplier> worker) {
        if (blas && (tasks > 1 || threads == 1)) {
            SerialBlas.during(() -> run(tasks, threads, false, worker));
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable guarded = () -> {
            try {
                worker.accept(() -> {
                    int task = next.getAndIncrement();
                    return task < tasks && failure.get() == null ? task : -1;
                });
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int k = 1; k < Math.min(threads, tasks); k++) {
            Thread thread = new Thread(guarded, "circdiag-rank-" + k);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        guarded.run();
        for (Thread thread : others) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                failure.compareAndSet(null, new IllegalStateException("interrupted", e));
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
