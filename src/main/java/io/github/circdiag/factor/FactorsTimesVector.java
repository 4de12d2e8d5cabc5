package io.github.circdiag.factor;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.classic.Convolution;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.factor.residual.FieldProduct;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.util.List;

/** Applies factors to a vector, one at a time. */
public final class FactorsTimesVector {
    /** A circulant with more nonzero values than this is applied by the FFT. */
    private static final int SPARSE = 16;

    /** The most digits with which a text file shows a double. */
    private static final int PRINTED_DIGITS = 18;

    private FactorsTimesVector() {}

    /** Works in double precision if that is all the factors have, and otherwise with all their digits. A short vector is padded with zeros, and the first {@code rows} entries are returned. */
    public static ComplexVector apply(List<Factor> factors, ComplexVector vector, int rows) {
        int digits = Residual.longest(factors);
        return factors.stream()
                        .map(Factor::values)
                        .allMatch(values -> values.isDoublePrecision()
                                || (vector.isDoublePrecision()
                                        && digits <= PRINTED_DIGITS
                                        && Math.abs(Log10.largest(values)) < 300))
                ? apply(DoubleField.DOUBLE, factors, vector, rows)
                : apply(new ApfloatField(Math.max(digits, PRINTED_DIGITS) + 5), factors, vector, rows);
    }

    private static <T> ComplexVector apply(
            ComplexField<T> field, List<Factor> factors, ComplexVector vector, int rows) {
        int n = factors.get(0).values().size();
        Fourier<T> fourier = new Fourier<>(field, n);
        List<T> given = field.of(vector);
        List<T> x = Lists.tabulate(n, k -> k < given.size() ? given.get(k) : field.zero());
        for (int k = factors.size() - 1; k >= 0; k--) {
            Factor.Type type = factors.get(k).type();
            List<T> values = field.of(factors.get(k).values());
            x = type == Factor.Type.CIRCULANT
                            && values.stream()
                                            .filter(value -> !field.isZero(value))
                                            .count()
                                    > SPARSE
                    ? Convolution.convolve(fourier, values, x)
                    : FieldProduct.multiply(field, type, values, x);
        }
        return field.toVector(x.subList(0, rows));
    }
}
