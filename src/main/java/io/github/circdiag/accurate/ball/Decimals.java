package io.github.circdiag.accurate.ball;

import io.github.circdiag.model.Complex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text that NumPy, MATLAB and this program all read. */
public final class Decimals {
    private Decimals() {}

    /** Returns a text such as {@code 1.5} or {@code 2e-9-3j}, with at most this many digits in each part. */
    public static String format(Complex value, int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        return format(Digits.round(value.real(context), digits), Digits.round(value.imaginary(context), digits));
    }

    public static String format(BigDecimal re, BigDecimal im) {
        return im.signum() == 0 ? format(re) : format(re) + (im.signum() > 0 ? "+" : "") + format(im) + "j";
    }

    public static String format(BigDecimal value) {
        return value.toString().replace('E', 'e');
    }
}
