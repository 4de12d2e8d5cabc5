package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Transposes that keep every digit. A wide block is multiplied back as a tall one, which has fewer columns to form. */
final class Transposes {
    private Transposes() {}

    static ComplexMatrix of(ComplexMatrix matrix) {
        int rows = matrix.columns();
        int columns = matrix.rows();
        return new ComplexMatrix(rows, columns, permuted(matrix.entries(), k -> k % columns * rows + k / columns));
    }

    /** Returns the factors of the product's transpose. */
    static List<Factor> of(List<Factor> factors) {
        return Lists.tabulate(factors.size(), k -> {
            Factor factor = factors.get(factors.size() - 1 - k);
            int n = factor.values().size();
            return factor.type() == Factor.Type.DIAGONAL
                    ? factor
                    : new Factor(factor.type(), permuted(factor.values(), j -> (n - j) % n));
        });
    }

    private static ComplexVector permuted(ComplexVector values, IntUnaryOperator source) {
        return values.isDoublePrecision()
                ? ComplexVector.ofParts(
                        values.size(),
                        k -> values.real(source.applyAsInt(k)),
                        k -> values.imaginary(source.applyAsInt(k)))
                : ComplexVector.of(Lists.tabulate(values.size(), k -> values.get(source.applyAsInt(k))));
    }
}
