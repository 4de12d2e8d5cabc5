package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.band.Quotient;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.structure.shift.Band;
import java.util.List;
import java.util.function.Function;
import org.apfloat.Apcomplex;

/**
 * A matrix at a working precision, divided by a power of two so that its largest entry is near 1.
 *
 * @param field the working precision
 * @param quotients starts the splitting of a band at that precision
 * @param matrix the scaled matrix
 * @param exponent the power of two that was taken out
 */
record Scaled<T>(ComplexField<T> field, Function<Band<T>, Quotient<T>> quotients, Matrix<T> matrix, int exponent) {
    static Scaled<DoubleComplex> inDoubles(ComplexMatrix matrix) {
        return of(DoubleField.DOUBLE, Quotient::inDoubles, matrix);
    }

    static Scaled<Apcomplex> precise(ComplexMatrix matrix, int digits) {
        ApfloatField field = new ApfloatField(digits);
        Scaled<Apcomplex> unscaled = new Scaled<>(
                field, band -> Quotient.precise(field, band), square(field, field.of(matrix.entries())), 0);
        // A decimal that needs no scaling keeps its digits.
        return Math.abs(Log10.largest(matrix.entries())) < 30 ? unscaled : of(field, unscaled.quotients, matrix);
    }

    /** Returns whether rounding to doubles loses no more of the matrix than of any other. */
    static boolean fitsDoubles(ComplexMatrix matrix) {
        double log = Log10.largest(matrix.entries());
        return matrix.entries().isDoublePrecision() || log == Double.NEGATIVE_INFINITY || (log > -305 && log < 308.25);
    }

    private static <T> Scaled<T> of(
            ComplexField<T> field, Function<Band<T>, Quotient<T>> quotients, ComplexMatrix matrix) {
        double log = Log10.largest(matrix.entries());
        int exponent = log == Double.NEGATIVE_INFINITY ? 0 : (int) Math.round(log / Log10.OF_TWO);
        return new Scaled<>(
                field,
                quotients,
                square(field, FactorChain.timesPowerOfTwo(field, field.of(matrix.entries()), -exponent)),
                exponent);
    }

    private static <T> Matrix<T> square(Field<T> field, List<T> entries) {
        int n = (int) Math.round(Math.sqrt(entries.size()));
        return Matrix.of(field, n, n, (i, j) -> entries.get(i * n + j));
    }
}
