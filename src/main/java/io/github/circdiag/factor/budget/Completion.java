package io.github.circdiag.factor.budget;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The linear method for a matrix that is not square: it is completed to a square one with random entries of its own size. */
public final class Completion {
    private Completion() {}

    /** Returns at most 2n + 1 factors, or throws an {@link UndecidedException}. */
    public static Factorization factor(Search search) {
        int n = search.n();
        if (n > LinearMethod.MAX_SIZE) {
            throw new InvalidInputException("n = " + n + " is above the limit of " + LinearMethod.MAX_SIZE
                    + " for the linear method; --factors goes further");
        }
        FactorOptions options = search.options();
        // The random entries make the norm at most 10 to this power times as large, and with it the error that is
        // allowed.
        double growth = Math.log10(2.0 * n * n / search.matrix().entries().size()) / 2;
        FactorOptions tighter = options.digits().isPresent()
                ? options.withDigits(
                        Math.min(FactorOptions.MAX_DIGITS, options.digits().getAsInt() + (int) Math.ceil(growth)))
                : options.withTolerance(
                        Math.max(Double.MIN_VALUE, options.tolerance().doubleValue() / Math.pow(10, growth)));
        Factorization square = LinearMethod.factor(new Search(completed(search), tighter));
        return search.offer(square.factors(), "completed to " + n + " x " + n + "; " + square.explanation())
                .orElseThrow(() -> search.failure("Try another --seed, or --factors."));
    }

    private static ComplexMatrix completed(Search search) {
        ComplexMatrix matrix = search.matrix();
        ComplexVector entries = matrix.entries();
        int n = search.n();
        double[] logs = IntStream.range(0, entries.size())
                .mapToDouble(k -> Log10.of(entries, k))
                .toArray();
        BigDecimal size = Log10.toDecimal(Log10.norm(logs) - Math.log10(2.0 * logs.length) / 2, RoundingMode.DOWN);
        SplittableRandom random = new SplittableRandom(search.options().seed());
        ComplexVector.Builder square = ComplexVector.builder();
        for (int k = 0; k < n * n; k++) {
            square.add(
                    k / n < matrix.rows() && k % n < matrix.columns()
                            ? matrix.get(k / n, k % n)
                            : Complex.of(noise(random, size), noise(random, size)));
        }
        return new ComplexMatrix(n, n, square.build());
    }

    /** Returns a short decimal between −size and size. */
    private static BigDecimal noise(SplittableRandom random, BigDecimal size) {
        return size.multiply(BigDecimal.valueOf(random.nextInt(-999_999, 1_000_000), 6));
    }
}
