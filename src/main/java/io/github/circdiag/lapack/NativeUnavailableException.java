package io.github.circdiag.lapack;

/** The native BLAS and LAPACK library could not be loaded. */
public final class NativeUnavailableException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    NativeUnavailableException(String reason) {
        super("the native OpenBLAS library could not be loaded on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ": " + reason);
    }
}
