package io.github.circdiag;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.FactorsTimesVector;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.factor.minimal.MinimalMethod;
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
import java.util.function.Function;

/** Factors square matrices into circulant and diagonal matrices, checks such factorizations, and applies them. */
public final class Factorizer {
    private static final int LARGEST_SERIAL_DESCENT = 24;

    private Factorizer() {}

    /** Factors with {@link FactorOptions#defaults}. */
    public static Factorization factor(ComplexMatrix matrix) {
        return factor(matrix, FactorOptions.defaults());
    }

    /**
     * Returns factors whose product meets the tolerance.
     *
     * @throws InvalidInputException if the matrix is not square, or is too large or unfit for the method
     * @throws UndecidedException if no factors were found that meet the tolerance
     */
    public static Factorization factor(ComplexMatrix matrix, FactorOptions options) {
        if (matrix.rows() != matrix.columns() || matrix.rows() == 0) {
            throw new InvalidInputException(
                    "the matrix must be square and not empty, but is " + matrix.rows() + " x " + matrix.columns());
        }
        if (options.nearestUnitary() && options.method() != FactorMethod.PHASE) {
            throw new InvalidInputException("the nearest unitary matrix is taken only by the phase method");
        }
        Search search = new Search(matrix, options);
        return switch (options.method()) {
            case LINEAR -> LinearMethod.factor(search);
            case MINIMAL -> descend(search, MinimalMethod::factor);
            case PHASE -> descend(search, PhaseMethod::factor);
        };
    }

    /** A small descent makes many short LAPACK calls, so it keeps them on one thread. */
    private static Factorization descend(Search search, Function<Search, Factorization> method) {
        return search.n() > LARGEST_SERIAL_DESCENT ? method.apply(search) : SerialBlas.call(() -> method.apply(search));
    }

    /**
     * Multiplies the factors back in higher precision, and compares the product with a matrix.
     *
     * @throws InvalidInputException if the sizes differ
     */
    public static ResidualCheck check(Factorization factorization, ComplexMatrix matrix) {
        int n = factorization.n();
        if (matrix.rows() != n || matrix.columns() != n) {
            throw new InvalidInputException("the factors are " + n + " x " + n + ", but the matrix is " + matrix.rows()
                    + " x " + matrix.columns());
        }
        Residual measured = Residual.measure(matrix, factorization.factors());
        return new ResidualCheck(measured.log10() <= Log10.of(factorization.residual()), measured.bound());
    }

    /**
     * Returns the product of the factors times a vector, at the factors' precision, without forming the matrix. In
     * double precision a factor costs O(n), or O(n log n) if it is a full circulant.
     *
     * @throws InvalidInputException if the sizes differ
     */
    public static ComplexVector apply(Factorization factorization, ComplexVector vector) {
        if (vector.size() != factorization.n()) {
            throw new InvalidInputException(
                    "the factors have size " + factorization.n() + ", but the vector has " + vector.size());
        }
        return FactorsTimesVector.apply(factorization.factors(), vector);
    }
}
