package io.github.circdiag.model;

import org.jspecify.annotations.Nullable;

/** A failure that the caller can act on. Its message names the cause and is fit to show to a user. */
public abstract sealed class CircdiagException extends RuntimeException
        permits InvalidInputException, SingularException, UndecidedException {
    private static final long serialVersionUID = 1L;

    CircdiagException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
