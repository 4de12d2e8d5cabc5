package io.github.circdiag.model;

import java.util.OptionalDouble;

/**
 * The result of a convolution or deconvolution.
 *
 * @param values the entries
 * @param error in double precision, an estimate from above of any entry's absolute error. Empty if the entries are
 *     decimals with every digit right
 */
public record Signal(ComplexVector values, OptionalDouble error) {}
