package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One case of a claim, in characteristic 0.
 *
 * @param choice which of the size's choices of the counters
 * @param values a value of its kind for each variable
 */
record Specimen(int choice, List<Matrix<Polynomial<GaussianRational>>> values) {
    Specimen with(int variable, Matrix<Polynomial<GaussianRational>> value) {
        List<Matrix<Polynomial<GaussianRational>>> changed = new ArrayList<>(values);
        changed.set(variable, value);
        return new Specimen(choice, changed);
    }

    /** Returns whether every entry is 0, ±1, ±i or as small as 2 + 2i. */
    boolean isPlain() {
        return isGaussian()
                && values.stream()
                        .flatMap(value -> value.entries().stream())
                        .map(entry -> entry.coefficient(0))
                        .allMatch(c -> c.denominator().equals(BigInteger.ONE)
                                && c.re().abs().max(c.im().abs()).compareTo(BigInteger.TWO) <= 0);
    }

    /** Returns whether every entry lies in ℚ(i). */
    boolean isGaussian() {
        return values.stream().flatMap(value -> value.entries().stream()).allMatch(entry -> entry.degree() <= 0);
    }
}
