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

    public int n() {
        return matrix.rows();
    }

    /** Multiplies the factors back, and returns them as a result if they meet the tolerance. */
    public Optional<Factorization> offer(List<Factor> factors, String explanation) {
        Residual residual = Residual.measure(matrix, factors);
        BigDecimal bound = residual.bound();
        best = Optional.of(best.orElse(bound).min(bound));
        return bound.compareTo(options.tolerance()) > 0
                ? Optional.empty()
                : Optional.of(new Factorization(
                        options.method(), options.seed(), factors, bound, residual.magnification(), explanation));
    }

    /** Returns the error to throw when nothing met the tolerance. */
    public UndecidedException failure(String hint) {
        return new UndecidedException("found no factorization with a residual of at most "
                + Log10.format(options.tolerance())
                + best.map(value -> "; the best had " + Log10.format(value)).orElse("") + ". " + hint);
    }
}
