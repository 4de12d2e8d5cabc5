package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.FactorOptions;
import java.util.List;
import org.apfloat.Apcomplex;

/** The matrix that a {@link Descent} aims at, and the way from its factors to those of the user's matrix. */
public interface Target {
    /** Returns the field in which to hold a target, so that it is precise enough for the options' tolerance. */
    static ApfloatField field(FactorOptions options) {
        return DigitRefinement.field((int) Math.ceil(-Log10.of(options.tolerance())));
    }

    /** Returns the matrix, in that field. Its Frobenius norm is about √n. */
    Matrix<Apcomplex> matrix();

    /** Returns the diagonal or first column of factor k for the user's matrix, given that for this one. */
    default List<Apcomplex> restore(int k, List<Apcomplex> values) {
        return values;
    }

    /** Returns the matrix in double precision. */
    default double[] rounded() {
        return ApfloatArrays.of(matrix().entries());
    }
}
