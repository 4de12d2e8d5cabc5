package io.github.circdiag;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.FactorsTimesVector;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.budget.BudgetMethod;
import io.github.circdiag.factor.budget.Completion;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.factor.minimal.MinimalMethod;
import io.github.circdiag.factor.phase.Fidelity;
import io.github.circdiag.factor.phase.PhaseMethod;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.lapack.SerialBlas;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ResidualCheck;
import io.github.circdiag.model.UndecidedException;
import java.math.BigDecimal;
import java.util.Optional;

/** Factors matrices into circulant and diagonal matrices, checks such factorizations, and applies them. */
public final class Factorizer {
    private static final int LARGEST_SERIAL_DESCENT = 24;

    private Factorizer() {}

    /** Factors with {@link FactorOptions#defaults}. */
    public static Factorization factor(ComplexMatrix matrix) {
        return factor(matrix, FactorOptions.defaults());
    }

    /**
     * Returns factors whose product meets the tolerance, or the closest that were found if the options
     * {@linkplain FactorOptions#allowsApproximation allow an approximation}.
     *
     * @throws InvalidInputException if the matrix is not square and not to be embedded, or is too large or unfit for the
     *     method
     * @throws UndecidedException if no factors were found that meet the tolerance
     */
    public static Factorization factor(ComplexMatrix matrix, FactorOptions options) {
        String shape = matrix.rows() + " x " + matrix.columns();
        if (matrix.entries().size() == 0) {
            throw new InvalidInputException("the matrix must be square and not empty, but is " + shape);
        }
        if (matrix.rows() != matrix.columns() && !options.embedding()) {
            throw new InvalidInputException("the matrix must be square, but is " + shape
                    + ". Add --embed to factor it as the leading block of a square one");
        }
        if (options.nearestUnitary() && options.method() != FactorMethod.PHASE) {
            throw new InvalidInputException("the nearest unitary matrix is taken only by the phase method");
        }
        if (options.commonLoss() && options.method() != FactorMethod.PHASE) {
            throw new InvalidInputException(
                    "a common loss is taken only by the phase method; the others allow any scale");
        }
        Search search = new Search(matrix, options);
        boolean budget = options.factors().isPresent();
        return switch (options.method()) {
            case LINEAR ->
                budget
                        ? BudgetMethod.factor(search)
                        : search.isSquare() ? LinearMethod.factor(search) : Completion.factor(search);
            case MINIMAL ->
                budget
                        ? BudgetMethod.factor(search)
                        : search.isSquare() ? minimal(search) : BudgetMethod.fewest(search);
            case PHASE -> PhaseMethod.factor(search);
        };
    }

    /** A small descent makes many short LAPACK calls, so it keeps them on one thread. */
    private static Factorization minimal(Search search) {
        return search.n() > LARGEST_SERIAL_DESCENT
                ? MinimalMethod.factor(search)
                : SerialBlas.call(() -> MinimalMethod.factor(search));
    }

    /**
     * Multiplies the factors back in ample precision, and compares the product, or its block, with a matrix.
     *
     * @throws InvalidInputException if the sizes differ
     */
    public static ResidualCheck check(Factorization factorization, ComplexMatrix matrix) {
        requireShape(factorization, matrix);
        Residual measured = Residual.measure(matrix, factorization.factors());
        return new ResidualCheck(measured.log10() <= Log10.of(factorization.residual()), measured.bound());
    }

    /**
     * Returns the fidelity |tr(A*·product)|² / m² to eight places, where m is A's shorter side, or nothing if A is neither
     * unitary nor part of a unitary matrix. If the nearest unitary matrix was factored, that stands for A. A common loss
     * is left out.
     *
     * @param matrix the matrix that the factorization is of. Its stated residual is trusted
     * @throws InvalidInputException if the sizes differ
     */
    public static Optional<BigDecimal> fidelity(Factorization factorization, ComplexMatrix matrix) {
        requireShape(factorization, matrix);
        return Fidelity.of(factorization, matrix);
    }

    private static void requireShape(Factorization factorization, ComplexMatrix matrix) {
        if (matrix.rows() != factorization.rows() || matrix.columns() != factorization.columns()) {
            throw new InvalidInputException("the factors "
                    + (factorization.block().isPresent() ? "give a block of " : "are ")
                    + factorization.rows() + " x " + factorization.columns() + ", but the matrix is " + matrix.rows()
                    + " x " + matrix.columns());
        }
    }

    /**
     * Returns the product of the factors times a vector, at the factors' precision, without forming the matrix. In
     * double precision a factor costs O(n), or O(n log n) if it is a full circulant. For an r × c block the vector has c
     * entries, and the result r.
     *
     * @throws InvalidInputException if the sizes differ
     */
    public static ComplexVector apply(Factorization factorization, ComplexVector vector) {
        if (vector.size() != factorization.columns()) {
            throw new InvalidInputException("the factors "
                    + (factorization.block().isPresent() ? "give a block of width " : "have size ")
                    + factorization.columns() + ", but the vector has " + vector.size());
        }
        return FactorsTimesVector.apply(factorization.factors(), vector, factorization.rows());
    }
}
