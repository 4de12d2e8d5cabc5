package io.github.circdiag.lapack;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.openblas.global.openblas;

/**
 * Ends the process before OpenBLAS's exit handler runs. That handler joins the worker threads, and may wait for ever if a
 * threaded call is in flight, as it is on Ctrl-C. {@link Runtime#halt} runs it too.
 *
 * <p>C runs exit handlers from the last to the first, and glibc's {@code on_exit} passes each the exit code. So
 * {@code on_exit(_exit, NULL)} leaves with the right code, after Java's shutdown hooks. Where the C library has no
 * {@code on_exit}, the launcher ends a process that hangs.
 */
final class PromptExit {
    private PromptExit() {}

    static void install() {
        Pointer onExit = Loader.addressof("on_exit");
        Pointer exit = Loader.addressof("_exit");
        if (onExit == null || exit == null) {
            return;
        }
        // Java 17 can call a C function only through a binding of its type. This one takes two pointers and returns an
        // int, as on_exit does, and finds the function's address in the memory that it points to.
        try (PointerPointer<Pointer> address = new PointerPointer<>(2L)) {
            address.put(0, onExit).put(1, (Pointer) null);
            new openblas.LAPACK_D_SELECT2(address).call(new DoublePointer(exit), null);
        }
    }
}
