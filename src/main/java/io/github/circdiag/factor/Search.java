package io.github.circdiag.factor;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.UndecidedException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One request to factor a matrix. It measures what the methods propose, and remembers the nearest miss. */
public final class Search {
    private final ComplexMatrix matrix;
    private final FactorOptions options;
    private Optional<BigDecimal> best = Optional.empty();
    private Optional<Miss> closest = Optional.empty();

    private record Miss(List<Factor> factors, Residual residual) {}

    public Search(ComplexMatrix matrix, FactorOptions options) {
        this.matrix = matrix;
        this.options = options;
    }

    public ComplexMatrix matrix() {
        return matrix;
    }

    public FactorOptions options() {
        return options;
    }

    /** Returns the size of the factors: the matrix's longer side. */
    public int n() {
        return Math.max(matrix.rows(), matrix.columns());
    }

    public boolean isSquare() {
        return matrix.rows() == matrix.columns();
    }

    /** Multiplies the factors back, and returns them as a result if they meet the tolerance. */
    public Optional<Factorization> offer(List<Factor> factors, String explanation) {
        Residual residual = Residual.measure(matrix, factors);
        BigDecimal bound = residual.bound();
        best = Optional.of(best.orElse(bound).min(bound));
        if (bound.compareTo(options.tolerance()) <= 0) {
            return Optional.of(result(factors, residual, explanation, false));
        }
        if (options.allowsApproximation()
                && closest.stream()
                        .allMatch(miss -> residual.log10() < miss.residual().log10())) {
            closest = Optional.of(new Miss(factors, residual));
        }
        return Optional.empty();
    }

    /**
     * Returns the closest factors that were offered.
     *
     * @throws UndecidedException with the hint, if the options allow no approximation
     */
    public Factorization approximation(String explanation, String hint) {
        Miss miss = closest.orElseThrow(() -> failure(hint));
        return result(miss.factors(), miss.residual(), explanation, true);
    }

    private Factorization result(List<Factor> factors, Residual residual, String explanation, boolean missed) {
        return new Factorization(
                options.method(),
                options.seed(),
                factors,
                residual.bound(),
                residual.magnification(),
                explanation,
                Optional.empty(),
                isSquare() ? Optional.empty() : Optional.of(new Factorization.Block(matrix.rows(), matrix.columns())),
                options.factors().stream()
                        .mapToObj(most -> new Factorization.Budget(most, missed))
                        .findFirst(),
                Optional.empty());
    }

    /** Returns the error to throw when nothing met the tolerance. */
    public UndecidedException failure(String hint) {
        return new UndecidedException("found no factorization with a residual of at most "
                + Log10.format(options.tolerance())
                + best.map(value -> "; the best had " + Log10.format(value)).orElse("") + ". " + hint);
    }
}
