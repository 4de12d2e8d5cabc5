package io.github.circdiag.lapack;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.jspecify.annotations.Nullable;

/** Loads the native library, once and only when it is first needed. */
public final class OpenBlas {
    /** A chain of causes can be circular. */
    private static final int MOST_CAUSES = 20;

    private static volatile boolean promptExit;

    private OpenBlas() {}

    private static final class Loaded {
        static final @Nullable Throwable FAILURE = load();

        private static @Nullable Throwable load() {
            try {
                Loader.load(openblas.class);
            } catch (LinkageError | RuntimeException e) {
                return e;
            }
            if (promptExit) {
                PromptExit.install();
            }
            return null;
        }
    }

    /**
     * Lets the process end even while a native call is in flight. It skips the exit handlers of all native code, so it is
     * for a program to ask, before its first native call, and not for a library.
     */
    public static void allowPromptExit() {
        promptExit = true;
    }

    public static boolean isAvailable() {
        return Loaded.FAILURE == null;
    }

    /** Every wrapper calls this before its first native call. */
    static void require() {
        if (Loaded.FAILURE != null) {
            throw new NativeUnavailableException(reason(Loaded.FAILURE), Loaded.FAILURE);
        }
    }

    /** The outermost error only says that no library was found. Those beneath it say why. */
    static String reason(Throwable failure) {
        List<String> messages = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(cause -> Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()))
                .distinct()
                .toList();
        return messages.get(messages.size() - 1);
    }
}
