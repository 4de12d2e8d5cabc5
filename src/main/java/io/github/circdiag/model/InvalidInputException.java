package io.github.circdiag.model;

/** The input or the request is malformed or beyond a limit, or a file cannot be used. The command exits 2. */
public final class InvalidInputException extends CircdiagException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message, null);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
