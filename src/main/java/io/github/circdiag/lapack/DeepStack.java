package io.github.circdiag.lapack;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;

/** Runs a native call on a thread with a large stack. OpenBLAS's threaded LU overflows that of a usual Java thread. */
final class DeepStack {
    private static final long BYTES = 64L << 20;

    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "circdiag-lapack", BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private DeepStack() {}

    /** Waits even if interrupted, since the call is still using the caller's native memory. */
    static int call(IntSupplier routine) {
        return SerialBlas.isInside()
                ? routine.getAsInt()
                : CompletableFuture.supplyAsync(routine::getAsInt, THREADS).join();
    }
}
