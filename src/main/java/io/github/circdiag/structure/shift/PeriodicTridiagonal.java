package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.Collections;
import java.util.List;

/** The matrix diag(below)·S + diag(diagonal) + diag(above)·Sᵀ of Example 2, and its two bidiagonal factors. */
public record PeriodicTridiagonal<T>(Field<T> field, List<T> below, List<T> diagonal, List<T> above) {
    /** Returns the system (4.2) for the upper factor's diagonal. No entry off the diagonal may be zero. */
    public Recursion<T> recursion() {
        return new Recursion<>(
                field,
                Lists.tabulate(below.size(), i -> field.multiply(below.get(i), Lists.cyclic(above, i - 1))),
                diagonal);
    }

    /** Returns the left factor I + diag(belowᵢ/xᵢ₋₁)·S, for a solution x of the recursion. */
    public PdSum<T> lower(List<T> x) {
        return PdSum.bidiagonal(
                field,
                Collections.nCopies(x.size(), field.one()),
                Lists.tabulate(x.size(), i -> field.divide(below.get(i), Lists.cyclic(x, i - 1))));
    }

    /** Returns the right factor diag(x) + diag(above)·Sᵀ, for a solution x of the recursion. */
    public PdSum<T> upper(List<T> x) {
        return new PdSum<>(shifted(x, 0), shifted(above, -1));
    }

    public Matrix<T> toMatrix() {
        return upper(diagonal).toMatrix().plus(shifted(below, 1).toMatrix());
    }

    private PdMatrix<T> shifted(List<T> entries, int power) {
        return new PdMatrix<>(field, entries, Permutation.shift(entries.size(), power));
    }
}
