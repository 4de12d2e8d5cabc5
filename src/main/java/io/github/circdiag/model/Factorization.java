package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A matrix as a product of circulant and diagonal factors, or as the leading block of one.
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
 * @param block present if A is not square. "The product" then means its leading block of that shape
 * @param budget present if a number of factors was asked for
 * @param commonLoss present if a common loss was allowed: the modulus of the first factor's eigenvalues
 */
public record Factorization(
        FactorMethod method,
        long seed,
        List<Factor> factors,
        BigDecimal residual,
        BigDecimal magnification,
        String explanation,
        Optional<NearestUnitary> nearestUnitary,
        Optional<Block> block,
        Optional<Budget> budget,
        Optional<BigDecimal> commonLoss) {

    /**
     * How the unitary matrix Q nearest to A stands between A and the product.
     *
     * @param distance ‖A − Q‖ / ‖A‖, or ‖Q‖ if A is zero, rounded up to two digits
     * @param residual ‖Q − product‖ / ‖Q‖, which is what meets the tolerance
     */
    public record NearestUnitary(BigDecimal distance, BigDecimal residual) {}

    /** The shape of a matrix that is not square. Its longer side is the size of the factors. */
    public record Block(int rows, int columns) {}

    /**
     * A number of factors that was asked for.
     *
     * @param factors the most that were allowed
     * @param approximation whether the product misses the tolerance, and is only the closest that was found
     */
    public record Budget(int factors, boolean approximation) {}

    /** Makes a factorization of a square matrix, with no budget and no common loss. */
    public Factorization(
            FactorMethod method,
            long seed,
            List<Factor> factors,
            BigDecimal residual,
            BigDecimal magnification,
            String explanation,
            Optional<NearestUnitary> nearestUnitary) {
        this(
                method,
                seed,
                factors,
                residual,
                magnification,
                explanation,
                nearestUnitary,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Makes a factorization of the square matrix itself. */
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
        if (block.isPresent()) {
            int rows = block.get().rows();
            int columns = block.get().columns();
            if (Math.min(rows, columns) < 1 || Math.max(rows, columns) != n) {
                throw new InvalidInputException("a block of " + rows + " x " + columns
                        + " does not go with factors of size " + n + ", which must be its longer side");
            }
        }
    }

    /** Returns the size of each factor, which is that of the matrix if it is square. */
    public int n() {
        return factors.get(0).values().size();
    }

    /** Returns the number of rows of the matrix. */
    public int rows() {
        return block.map(Block::rows).orElse(n());
    }

    /** Returns the number of columns of the matrix. */
    public int columns() {
        return block.map(Block::columns).orElse(n());
    }

    /** Returns whether the factors were too few for the tolerance. */
    public boolean isApproximation() {
        return budget.map(Budget::approximation).orElse(false);
    }
}
