package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Matrix;

/** The values of a claim's variables in some field. */
@FunctionalInterface
public interface Assignment<T> {
    /** Returns a variable's value, or that of its complex conjugate. */
    Matrix<T> of(int variable, boolean conjugated);
}
