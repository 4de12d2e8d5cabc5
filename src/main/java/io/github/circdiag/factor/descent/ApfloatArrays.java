package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.model.ComplexVector;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/** Passes between apfloat's numbers and doubles that hold real and imaginary parts in turn. */
public final class ApfloatArrays {
    /** Values with logarithms in this range are rounded to doubles. */
    private static final int DOUBLE_RANGE = 305;

    private ApfloatArrays() {}

    /** Returns the values as doubles, or as they are if the largest is out of their range. */
    public static ComplexVector rounded(ApfloatField field, List<Apcomplex> values) {
        double largest = values.stream().mapToDouble(field::log10Abs).max().orElseThrow();
        return Math.abs(largest) < DOUBLE_RANGE ? ComplexVector.ofInterleaved(of(values)) : field.toVector(values);
    }

    /** Rounds the values. */
    public static double[] of(List<Apcomplex> values) {
        double[] parts = new double[2 * values.size()];
        for (int k = 0; k < values.size(); k++) {
            parts[2 * k] = values.get(k).real().doubleValue();
            parts[2 * k + 1] = values.get(k).imag().doubleValue();
        }
        return parts;
    }

    /** Returns 10^exponent, to about 15 digits, for an exponent of any size. */
    public static Apcomplex powerOfTen(ApfloatField field, double exponent) {
        double whole = Math.floor(exponent);
        return ApcomplexMath.scale(field.of(Math.pow(10, exponent - whole), 0), (long) whole);
    }
}
