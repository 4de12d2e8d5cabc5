package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Applies factors to vectors over any field, one factor at a time and skipping zeros. */
public final class FieldProduct<T> {
    private final Field<T> field;
    private final List<Factor> factors;
    private final Function<Complex, T> convert;
    private final List<List<T>> values;

    FieldProduct(Field<T> field, Function<Complex, T> convert, List<Factor> factors) {
        this.field = field;
        this.factors = factors;
        this.convert = convert;
        this.values = Lists.map(factors, factor -> elements(factor.values()));
    }

    /** Returns the product of the factors times a vector. */
    private List<T> apply(ComplexVector vector) {
        List<T> x = elements(vector);
        for (int k = factors.size() - 1; k >= 0; k--) {
            x = multiply(field, factors.get(k).type(), values.get(k), x);
        }
        return x;
    }

    /** Returns log₁₀ of the Frobenius norm of the product minus a matrix. */
    double log10Distance(ComplexMatrix matrix) {
        double[] columns = IntStream.range(0, matrix.columns())
                .parallel()
                .mapToDouble(j -> {
                    double[] unit = new double[matrix.rows()];
                    unit[j] = 1;
                    return Matrix.ofColumn(field, apply(ComplexVector.ofReal(unit)))
                            .minus(Matrix.ofColumn(field, elements(matrix.column(j))))
                            .log10Norm();
                })
                .toArray();
        return Log10.norm(columns);
    }

    private List<T> elements(ComplexVector vector) {
        return Lists.tabulate(vector.size(), k -> convert.apply(vector.get(k)));
    }

    /** Returns one factor times x, in time proportional to the nonzero entries of its matrix. */
    public static <T> List<T> multiply(Field<T> field, Factor.Type type, List<T> factor, List<T> x) {
        int n = x.size();
        boolean diagonal = type == Factor.Type.DIAGONAL;
        int[] shifts = diagonal
                ? new int[] {0}
                : IntStream.range(0, n)
                        .filter(k -> !field.isZero(factor.get(k)))
                        .toArray();
        List<T> y = new ArrayList<>(Collections.nCopies(n, field.zero()));
        for (int j = 0; j < n; j++) {
            if (field.isZero(x.get(j))) {
                continue;
            }
            for (int k : shifts) {
                int i = (j + k) % n;
                T term = field.multiply(factor.get(diagonal ? j : k), x.get(j));
                y.set(i, field.isZero(y.get(i)) ? term : field.add(y.get(i), term));
            }
        }
        return y;
    }
}
