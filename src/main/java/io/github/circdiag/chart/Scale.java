package io.github.circdiag.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The range of an axis and its labelled marks. On a logarithmic scale every value is a log₁₀.
 *
 * @param ticks the marks, within the range
 */
record Scale(double low, double high, List<Tick> ticks) {
    private static final int INTERVALS = 6;

    /** A labelled mark. */
    record Tick(double value, String label) {}

    /** Returns a scale for the finite values, widened at each end by the given share of their range. */
    static Scale covering(DoubleStream values, boolean logarithmic, double margin) {
        double[] finite = values.filter(Double::isFinite).toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(finite.length == 0 ? new double[] {0} : finite).summaryStatistics();
        double half = range.getMax() / 2 - range.getMin() / 2;
        double size = Math.max(logarithmic ? 1 : 0, Math.max(-range.getMin(), range.getMax()));
        boolean flat = half <= 1e-13 * size || half < 1e-320;
        double pad = !flat ? 2 * margin * half : logarithmic || size < 1e-320 ? 1 : size / 2;
        double low = Math.max(range.getMin() - pad, -Double.MAX_VALUE);
        double high = Math.min(range.getMax() + pad, Double.MAX_VALUE);
        boolean whole = !flat && Arrays.stream(finite).allMatch(value -> value == Math.rint(value));
        return new Scale(low, high, logarithmic ? logTicks(low, high) : linearTicks(low, high, whole));
    }

    /** Returns a scale for the cells numbered 1 to {@code count}. */
    static Scale ofCells(int count) {
        return new Scale(0.5, count + 0.5, linearTicks(0.5, count + 0.5, true));
    }

    /** Returns how far along the range a value lies, from 0 to 1. Halving keeps the differences finite. */
    double fraction(double value) {
        return (value / 2 - low / 2) / (high / 2 - low / 2);
    }

    Scale reversed() {
        return new Scale(/* low= */ high, /* high= */ low, ticks);
    }

    double labelWidth() {
        return Svg.LETTER
                * ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    }

    private static List<Tick> linearTicks(double low, double high, boolean whole) {
        return roundValues(low, high, whole).stream()
                .map(value -> new Tick(value.doubleValue(), label(value)))
                .toList();
    }

    private static List<Tick> logTicks(double low, double high) {
        if (high - low >= 2.5) {
            boolean plain = low > -4 && high < 6;
            return roundValues(low, high, true).stream()
                    .map(k -> new Tick(
                            k.doubleValue(),
                            plain ? label(BigDecimal.ONE.scaleByPowerOfTen(k.intValue())) : power(k.longValue())))
                    .toList();
        }
        int decade = (int) Math.floor(low);
        List<BigDecimal> multiples = high - low >= 1
                ? IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)
                        .mapToObj(BigDecimal::valueOf)
                        .toList()
                : roundValues(StrictMath.pow(10, low - decade), StrictMath.pow(10, high - decade), false);
        return multiples.stream()
                .map(m -> new Tick(decade + StrictMath.log10(m.doubleValue()), label(m.scaleByPowerOfTen(decade))))
                .filter(tick -> tick.value() >= low && tick.value() <= high)
                .toList();
    }

    /** The multiples in the range of a step that is 1, 2 or 5 times a power of ten. */
    private static List<BigDecimal> roundValues(double low, double high, boolean whole) {
        BigDecimal from = new BigDecimal(low);
        BigDecimal to = new BigDecimal(high);
        BigDecimal least =
                to.subtract(from).divide(BigDecimal.valueOf(INTERVALS), new MathContext(1, RoundingMode.DOWN));
        int digit = least.unscaledValue().intValue();
        BigDecimal step = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 6 ? 5 : 10, least.scale());
        if (to.subtract(from).compareTo(step.multiply(BigDecimal.valueOf(INTERVALS + 2))) >= 0) {
            step = BigDecimal.valueOf(digit == 1 ? 2 : digit == 2 ? 5 : 10, least.scale());
        }
        BigDecimal stride = whole ? step.max(BigDecimal.ONE) : step;
        return Stream.iterate(
                        from.divide(stride, 0, RoundingMode.CEILING).multiply(stride),
                        value -> value.compareTo(to) <= 0,
                        value -> value.add(stride))
                .toList();
    }

    private static String label(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        String text = exponent >= -4 && exponent < 6
                ? number.toPlainString()
                : number.movePointLeft(exponent).toPlainString() + "×" + power(exponent);
        return text.replace('-', '−');
    }

    private static String power(long exponent) {
        StringBuilder text = new StringBuilder("10");
        Long.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }
}
