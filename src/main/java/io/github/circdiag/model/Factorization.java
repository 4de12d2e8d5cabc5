package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A square matrix as a product of circulant and diagonal factors.
 *
 * @param method the method that was asked for
 * @param seed the seed of its random choices
 * @param factors the factors from left to right: at least one, all of one size
 * @param residual ‖A − product‖ / ‖A‖ in the Frobenius norm, or ‖product‖ if A is zero. It is measured by
 *     multiplying back in higher precision, and rounded up to two digits
 * @param magnification an estimate of the residual that independent relative errors of size ε in all the factors'
 *     values would add, divided by ε
 * @param explanation why there are this many factors
 * @param nearestUnitary present if the nearest unitary matrix was factored in place of A. The residual is still
 *     that from A
 */
public record Factorization(
        FactorMethod method,
        long seed,
        List<Factor> factors,
        BigDecimal residual,
        BigDecimal magnification,
        String explanation,
        Optional<NearestUnitary> nearestUnitary) {

    /**
     * How the unitary matrix Q nearest to A stands between A and the product.
     *
     * @param distance ‖A − Q‖ / ‖A‖, or ‖Q‖ if A is zero, rounded up to two digits
     * @param residual ‖Q − product‖ / ‖Q‖, which is what meets the tolerance
     */
    public record NearestUnitary(BigDecimal distance, BigDecimal residual) {}

    /** Makes a factorization of the matrix itself. */
    public Factorization(
            FactorMethod method,
            long seed,
            List<Factor> factors,
            BigDecimal residual,
            BigDecimal magnification,
            String explanation) {
        this(method, seed, factors, residual, magnification, explanation, Optional.empty());
    }

    public Factorization {
        factors = List.copyOf(factors);
        if (factors.isEmpty() || factors.get(0).values().size() == 0) {
            throw new InvalidInputException("a factorization needs at least one factor, with at least one value");
        }
        if (residual.signum() < 0) {
            throw new InvalidInputException("a residual cannot be negative, but this one is " + residual);
        }
        int n = factors.get(0).values().size();
        for (int k = 0; k < factors.size(); k++) {
            if (factors.get(k).values().size() != n) {
                throw new InvalidInputException("factor " + (k + 1) + " has "
                        + factors.get(k).values().size() + " values, but factor 1 has " + n);
            }
        }
    }

    /** Returns the size of the matrix. */
    public int n() {
        return factors.get(0).values().size();
    }
}
