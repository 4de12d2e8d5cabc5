package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/** Passes between apfloat's numbers and doubles that hold real and imaginary parts in turn. */
public final class ApfloatArrays {
    private ApfloatArrays() {}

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
