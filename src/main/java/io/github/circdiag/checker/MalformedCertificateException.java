package io.github.circdiag.checker;

/** The text is not a certificate, or is beyond the checker's limits. That says nothing about its truth. */
public final class MalformedCertificateException extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean newerVersion;

    MalformedCertificateException(String message, boolean newerVersion) {
        super(message);
        this.newerVersion = newerVersion;
    }

    /** Returns whether a later release wrote the text, so that it need not be damaged. */
    public boolean isNewerVersion() {
        return newerVersion;
    }
}
