package io.github.circdiag.language.evaluation;

/** An expression has no value in this case, which is therefore left out. */
final class UndefinedValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UndefinedValue() {
        super(null, null, false, false);
    }
}
