package io.github.circdiag.model;

/** The system has no unique solution. The command exits 1. */
public final class SingularException extends CircdiagException {
    private static final long serialVersionUID = 1L;

    public SingularException(String message) {
        super(message, null);
    }
}
