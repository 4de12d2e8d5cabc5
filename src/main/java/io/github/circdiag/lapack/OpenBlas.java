package io.github.circdiag.lapack;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
        static final @Nullable String FAILURE = load();

        private static @Nullable String load() {
            try {
                Loader.load(openblas.class);
                requireBundled();
            } catch (LinkageError | RuntimeException e) {
                return reason(linkersComplaint().orElse(e));
            }
            if (promptExit) {
                PromptExit.install();
            }
            return null;
        }

        /** Where ours fails, the loader settles for the system's library, and a routine that it lacks ends the process. */
        private static void requireBundled() {
            Map<String, String> loaded = Loader.getLoadedLibraries();
            String library = loaded.get("openblas_nolapack@.0");
            String binding = loaded.get("jniopenblas_nolapack");
            boolean chosen = System.getProperty("org.bytedeco.openblas.load") != null
                    || System.getProperty("org.bytedeco.javacpp.pathsFirst") != null;
            if (!chosen && library != null && binding != null && !library.startsWith(new File(binding).getParent())) {
                throw new UnsatisfiedLinkError("only the system's own OpenBLAS could be loaded");
            }
        }

        /** The loader keeps quiet about the libraries that the binding needs, so this loads each by itself. */
        private static Optional<Throwable> linkersComplaint() {
            try {
                for (String name :
                        List.of("libgcc_s.so.1", "libquadmath.so.0", "libgfortran.so.5", "libopenblas.so.0")) {
                    File library = Loader.cacheResource(
                            openblas.class, "/org/bytedeco/openblas/" + Loader.getPlatform() + "/" + name);
                    if (library != null) {
                        System.load(library.getAbsolutePath());
                    }
                }
                return Optional.empty();
            } catch (IOException | LinkageError | RuntimeException e) {
                return Optional.of(e);
            }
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
            throw new NativeUnavailableException(Loaded.FAILURE);
        }
    }

    /** The outermost error only says that no library was found. Those beneath it say why. */
    static String reason(Throwable failure) {
        List<String> messages = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(cause -> Objects.requireNonNullElse(
                        cause.getMessage(), cause.getClass().getSimpleName()))
                .distinct()
                .toList();
        return messages.get(messages.size() - 1);
    }
}
