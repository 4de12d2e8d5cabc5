package io.github.circdiag.claims.kit;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a caller watch each comparison that laws make, to find those that no wrong twin ever fails. */
public final class Comparisons {
    private static final ThreadLocal<@Nullable Consumer<Boolean>> WATCHER = new ThreadLocal<>();

    private Comparisons() {}

    /** Does the work. Within each comparison on this thread, the watcher is told whether it passed. */
    public static <R> R watching(Consumer<Boolean> watcher, Supplier<R> work) {
        WATCHER.set(watcher);
        try {
            return work.get();
        } finally {
            WATCHER.remove();
        }
    }

    static void made(boolean passed) {
        Consumer<Boolean> watcher = WATCHER.get();
        if (watcher != null) {
            watcher.accept(passed);
        }
    }
}
