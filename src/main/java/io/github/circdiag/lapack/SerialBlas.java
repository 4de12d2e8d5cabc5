package io.github.circdiag.lapack;

import java.util.function.Supplier;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * Keeps each BLAS call on its caller's thread while several threads make calls of their own, or the calls are small. OpenBLAS has one
 * setting for the whole process, so the last user to finish restores it.
 */
public final class SerialBlas {
    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);
    private static int users;
    private static int restoredThreads;

    private SerialBlas() {}

    /** Runs the work with single-threaded BLAS, or just runs it where OpenBLAS cannot load. */
    public static void during(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** The same, for work with a result. */
    public static <T> T call(Supplier<T> work) {
        if (!OpenBlas.isAvailable()) {
            return work.get();
        }
        boolean outer = INSIDE.get();
        enter();
        INSIDE.set(true);
        try {
            return work.get();
        } finally {
            INSIDE.set(outer);
            leave();
        }
    }

    /** Returns whether this thread is within {@link #during}, so that its calls are sure to use no other thread. */
    static boolean isInside() {
        return INSIDE.get();
    }

    private static synchronized void enter() {
        if (users++ == 0) {
            // The binding knows only a number that was set through it. Zero asks OpenBLAS for all its threads.
            restoredThreads = Math.max(0, openblas_nolapack.blas_get_num_threads());
            openblas_nolapack.blas_set_num_threads(1);
        }
    }

    private static synchronized void leave() {
        if (--users == 0) {
            openblas_nolapack.blas_set_num_threads(restoredThreads);
        }
    }
}
