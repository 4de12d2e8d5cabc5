package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.band.BandSplitter;
import io.github.circdiag.factor.band.Quotient;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Progress;
import io.github.circdiag.structure.shift.Band;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Turns a periodic band of degree j ≥ 1 into 2j + 1 factors, by Theorems 4.3 and 2.10. */
final class BandFactors<T> {
    /** Rows and columns are scaled up by at most 10 to this power. */
    private static final double MOST_SCALING = 60;

    /** A cluster of up to this many roots does little harm. */
    private static final int MOST_NULLITY = 32;

    private final Scaled<T> scaled;
    private final ComplexField<T> field;
    private final RandomGenerator random;
    private final Progress progress;
    private final double log10Tolerance;

    BandFactors(Scaled<T> scaled, RandomGenerator random, FactorOptions options) {
        this.scaled = scaled;
        this.field = scaled.field();
        this.random = random;
        this.progress = options.progress();
        // A loose tolerance is no reason to spoil a result that could be good.
        this.log10Tolerance =
                Log10.of(options.tolerance().min(FactorOptions.defaults().tolerance()));
    }

    /**
     * Appends the factors of the part of a matrix that lies in a window, or returns nothing if it cannot be split.
     * Rows and columns are brought to one size first, which costs no factor and keeps small rows accurate.
     *
     * <p>A zero on an outer diagonal is replaced by a value far below the tolerance. A matrix of low rank gets noise
     * of a thirtieth of the tolerance: its roots cluster at μ = 1, where Newton's method cannot reduce their errors,
     * and the noise pulls them apart.
     *
     * @param blur whether to add noise of a fifth of the tolerance, whatever the rank
     */
    Optional<FactorChain<T>> append(FactorChain<T> chain, Matrix<T> matrix, Window window, boolean blur) {
        int n = matrix.rows();
        int j = window.degree();
        double[] logs = matrix.entries().stream().mapToDouble(field::log10Abs).toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        double[] rows = new double[n];
        double[] columns = new double[n];
        Arrays.fill(rows, top - MOST_SCALING);
        Arrays.fill(columns, -MOST_SCALING);
        for (int k = 0; k < logs.length; k++) {
            rows[k / n] = Math.max(rows[k / n], logs[k]);
        }
        for (int k = 0; k < logs.length; k++) {
            columns[k % n] = Math.max(columns[k % n], logs[k] - rows[k / n]);
        }
        T filler = powerOfTen(log10Tolerance - 4);
        List<T> rowDivisors = powersOfTwo(rows, -1);
        List<T> columnDivisors = powersOfTwo(columns, -1);
        Band<T> band = Band.ofColumns(
                field,
                Lists.tabulate(
                        n,
                        c -> Lists.tabulate(j + 1, k -> {
                            int i = (c + window.first() + k) % n;
                            T entry = field.multiply(
                                    field.multiply(matrix.get(i, c), rowDivisors.get(i)), columnDivisors.get(c));
                            return (k == 0 || k == j) && field.isZero(entry) ? filler : entry;
                        })));
        Quotient<T> quotient = scaled.quotients().apply(band);
        if (blur || quotient.band().nullity() > MOST_NULLITY) {
            double noise =
                    log10Tolerance - (blur ? 0.7 : 1.5) + matrix.log10Norm() - Log10.norm(rows) - Log10.norm(columns);
            quotient = scaled.quotients().apply(withNoise(band, powerOfTen(noise)));
        }
        return BandSplitter.split(field, quotient, random, done -> progress.update("splitting", done, j))
                .map(split -> {
                    chain.diagonal(powersOfTwo(rows, 1));
                    for (int k = 0; k < j; k++) {
                        chain.linear(split.roots().get(k), k == 0 ? window.first() : 0);
                    }
                    return chain.diagonal(split.diagonal()).diagonal(powersOfTwo(columns, 1));
                });
    }

    private Band<T> withNoise(Band<T> band, T size) {
        return Band.ofColumns(
                field,
                Lists.tabulate(
                        band.size(),
                        c -> Lists.map(
                                band.column(c),
                                entry -> field.add(
                                        entry,
                                        field.multiply(
                                                size, field.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1)))))));
    }

    private T powerOfTen(double log) {
        return field.of(Complex.of(Log10.toDecimal(log, RoundingMode.DOWN), BigDecimal.ZERO));
    }

    private List<T> powersOfTwo(double[] logs, int sign) {
        return Lists.tabulate(logs.length, i -> field.power(field.of(2), sign * Math.round(logs[i] / Log10.OF_TWO)));
    }
}
