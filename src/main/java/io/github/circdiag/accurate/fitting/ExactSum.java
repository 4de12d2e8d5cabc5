package io.github.circdiag.accurate.fitting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An exact sum of terms m·radixᵉ, for the radix 2 or 10. Terms are aligned only when the total is asked for. */
final class ExactSum {
    private final int radix;
    private final Map<Integer, BigInteger> byExponent = new HashMap<>();

    ExactSum(int radix) {
        this.radix = radix;
    }

    void add(BigInteger mantissa, int exponent) {
        if (mantissa.signum() != 0) {
            byExponent.merge(exponent, mantissa, BigInteger::add);
        }
    }

    void addAll(ExactSum other) {
        other.byExponent.forEach((exponent, mantissa) -> add(mantissa, exponent));
    }

    BigDecimal total() {
        List<Integer> descending =
                byExponent.keySet().stream().sorted(Comparator.reverseOrder()).toList();
        BigInteger total = BigInteger.ZERO;
        int place = descending.isEmpty() ? 0 : descending.get(0);
        for (int exponent : descending) {
            total = total.multiply(BigInteger.valueOf(radix).pow(place - exponent))
                    .add(byExponent.getOrDefault(exponent, BigInteger.ZERO));
            place = exponent;
        }
        return new BigDecimal(total).multiply(power(radix, place));
    }

    /** Returns radixᵉ exactly. */
    static BigDecimal power(int radix, int exponent) {
        if (radix == 10) {
            return BigDecimal.ONE.scaleByPowerOfTen(exponent);
        }
        return new BigDecimal(exponent < 0 ? "0.5" : "2").pow(Math.abs(exponent));
    }
}
