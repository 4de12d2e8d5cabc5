package io.github.circdiag.model;

/** The method found no answer, which does not show that there is none. The command exits 3. */
public final class UndecidedException extends CircdiagException {
    private static final long serialVersionUID = 1L;

    public UndecidedException(String message) {
        super(message, null);
    }
}
