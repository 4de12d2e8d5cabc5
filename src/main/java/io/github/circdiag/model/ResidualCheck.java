package io.github.circdiag.model;

import java.math.BigDecimal;

/**
 * The result of multiplying a factorization back.
 *
 * @param met whether the residual is at most the one that the factorization states
 * @param residual the residual that was measured, rounded up to two digits
 */
public record ResidualCheck(boolean met, BigDecimal residual) {}
