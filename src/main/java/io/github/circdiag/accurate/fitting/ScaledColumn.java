package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.model.Complex;
import java.math.BigDecimal;

/** A column that is close to unit·(re + i·im), laid out as {@link io.github.circdiag.classic.DoubleQr} wants it. */
final class ScaledColumn {
    final double[] re;
    final double[] im;
    final Complex unit;

    /** The unit is real and positive. */
    ScaledColumn(double[] re, double[] im, Complex unit) {
        this.re = re;
        this.im = im;
        this.unit = unit;
    }

    /** Returns a new column of this one's entries to a power. */
    ScaledColumn power(int exponent) {
        ScaledColumn result = new ScaledColumn(
                new double[re.length],
                new double[im.length],
                new Complex(
                        unit.re().pow(exponent),
                        BigDecimal.ZERO,
                        unit.denominator().pow(exponent)));
        for (int i = 0; i < re.length; i++) {
            if (im.length == 0) {
                result.re[i] = Math.pow(re[i], exponent);
            } else {
                DoubleComplex value = DoubleField.DOUBLE.power(new DoubleComplex(re[i], im[i]), exponent);
                result.re[i] = value.re();
                result.im[i] = value.im();
            }
        }
        return result;
    }
}
