package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import java.util.List;
import org.apfloat.Apcomplex;

/** The matrix that a {@link Descent} aims at, and the way from its factors to those of the user's matrix. */
public interface Target {
    /** Returns the field in which to hold a target, so that it is precise enough for the options' tolerance. */
    static ApfloatField field(FactorOptions options) {
        return DigitRefinement.field((int) Math.ceil(-Log10.of(options.tolerance())));
    }

    /** Returns the matrix, in that field. Its Frobenius norm is about the root of its shorter side. */
    Matrix<Apcomplex> matrix();

    /** Returns the diagonal or first column of factor k for the user's matrix, given that for this one. */
    List<Apcomplex> restore(int k, List<Apcomplex> values);

    /** Returns the factors for the user's matrix, given those for this one. Doubles stay doubles where their range allows. */
    default List<Factor> restored(List<Factor> factors, ApfloatField field) {
        return Lists.tabulate(factors.size(), k -> {
            Factor factor = factors.get(k);
            if (!changes(k)) {
                return factor;
            }
            List<Apcomplex> values = restore(k, field.of(factor.values()));
            return new Factor(
                    factor.type(),
                    factor.values().isDoublePrecision()
                            ? ApfloatArrays.rounded(field, values)
                            : field.toVector(values));
        });
    }

    /** Returns whether {@link #restore} changes factor k. */
    default boolean changes(int k) {
        return true;
    }

    /** Returns the moduli from which the middle factor should start, or none for a unitary start. */
    default double[] middleModuli() {
        return new double[0];
    }

    /** Returns by how much the residual from the user's matrix may exceed that from this one. */
    default double distortion() {
        return 1;
    }

    /** Returns the scalar that brings the product closer, when a descent has ended with this residual. */
    default double shrinkage(double residual) {
        return 1;
    }

    /** Returns the matrix in double precision. */
    default double[] rounded() {
        return ApfloatArrays.of(matrix().entries());
    }
}
