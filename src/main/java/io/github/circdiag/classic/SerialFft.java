package io.github.circdiag.classic;

import java.util.function.Supplier;
import org.jtransforms.utils.CommonUtils;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Keeps a transform on its caller's thread. JTransforms' own threads are not daemons, and would keep a finished program
 * alive for a minute. Their number is one setting for the whole process, so it is lowered only during a transform that is
 * long enough to use them, and the last such transform to finish restores it.
 */
final class SerialFft {
    /** Bluestein's method works on fewer than this many doubles for each entry. */
    private static final long PADDING = 8;

    private static int users;
    private static int restoredThreads;

    private SerialFft() {}

    static void run(int length, Runnable transform) {
        call(length, () -> {
            transform.run();
            return true;
        });
    }

    static <T> T call(int length, Supplier<T> work) {
        if (PADDING * length < CommonUtils.getThreadsBeginN_1D_FFT_2Threads()) {
            return work.get();
        }
        enter();
        try {
            return work.get();
        } finally {
            leave();
        }
    }

    private static synchronized void enter() {
        if (users++ == 0) {
            restoredThreads = ConcurrencyUtils.getNumberOfThreads();
            ConcurrencyUtils.setNumberOfThreads(1);
        }
    }

    private static synchronized void leave() {
        if (--users == 0 && ConcurrencyUtils.getNumberOfThreads() == 1) {
            ConcurrencyUtils.setNumberOfThreads(restoredThreads);
        }
    }
}
