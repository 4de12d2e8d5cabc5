package io.github.circdiag.lapack;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.jspecify.annotations.Nullable;

/** Loads the native library, once and only when it is first needed. */
public final class OpenBlas {
    private OpenBlas() {}

    private static final class Loaded {
        static final @Nullable String FAILURE = load();

        private static @Nullable String load() {
            try {
                Loader.load(openblas.class);
                return null;
            } catch (LinkageError | RuntimeException e) {
                return e.toString();
            }
        }
    }

    public static boolean isAvailable() {
        return Loaded.FAILURE == null;
    }

    /** Every wrapper calls this before its first native call. */
    static void require() {
        if (Loaded.FAILURE != null) {
            throw new NativeUnavailableException(Loaded.FAILURE);
        }
    }
}
