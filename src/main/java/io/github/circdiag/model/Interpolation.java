package io.github.circdiag.model;

import java.math.BigDecimal;

/**
 * The polynomial p of degree below n through n points (tᵢ, yᵢ).
 *
 * @param coefficients from the constant up, correctly rounded. Both parts of a complex number are rounded at the place
 *     of the larger
 * @param residual max|p(tᵢ) − yᵢ| / max|yᵢ| with the coefficients as rounded, to two digits. If it is large, the terms
 *     of p cancel, and evaluating p takes more digits
 * @param order the order in which the nodes were taken
 */
public record Interpolation(ComplexVector coefficients, BigDecimal residual, Order order) {
    /** The orders that keep the algorithm stable. */
    public enum Order {
        /** By increasing modulus, for real nodes of one sign. */
        INCREASING,
        /** Each node as far as can be from those before it, in the product of the distances. */
        LEJA
    }
}
