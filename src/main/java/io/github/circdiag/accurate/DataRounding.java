package io.github.circdiag.accurate;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How coarsely a vector seems to have been rounded, judged by the digits of its entries: to some decimal places, to some
 * significant digits, or to single or double precision.
 *
 * @param log10Noise log₁₀ of the root mean square error of the coarsest entry, if it is off by up to half a unit in its last place
 * @param log10Size log₁₀ of the root mean square of the entries
 * @param digits the most significant digits that an entry has
 * @param whole whether all entries are integers, which may well be exact
 */
public record DataRounding(double log10Noise, double log10Size, int digits, boolean whole) {
    private static final int SAMPLED = 2048;

    /** An error that is uniform within one unit has this mean square. */
    private static final double MEAN_SQUARE = 1.0 / 12;

    /** Doubles that are printed with up to this many digits still have only their own precision. */
    private static final int PRINTED_DOUBLE = 19;

    /** A double keeps this many digits of any decimal. */
    private static final int SURE_DIGITS = 15;

    /** Random digits hardly ever make a float that is this short. */
    private static final int SHORT = 12;

    public static DataRounding of(ComplexVector vector) {
        // A sample leaves out the zeros, which show no digits and may be nearly all.
        int[] filled = IntStream.range(0, vector.size())
                .filter(k -> vector.size() <= SAMPLED || vector.real(k) != 0 || vector.imaginary(k) != 0)
                .toArray();
        int count = Math.min(filled.length, SAMPLED);
        List<Complex> sample =
                Lists.tabulate(count, k -> vector.printed(filled[(int) ((long) k * filled.length / count)]));
        List<BigDecimal> parts = withoutPadding(sample.stream()
                .flatMap(z -> Stream.of(z.re(), z.im()))
                .filter(part -> part.signum() != 0)
                .toList());
        double mean = Math.log10((double) filled.length / vector.size() / Math.max(count, 1)) / 2;
        double size = parts.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : Log10.norm(parts.stream().mapToDouble(Log10::of).toArray()) + mean;
        if (parts.isEmpty() || !sample.stream().allMatch(Complex::isDecimal)) {
            return new DataRounding(Double.NEGATIVE_INFINITY, size, 0, true);
        }
        int digits = parts.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
        int places = parts.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        boolean whole =
                parts.stream().allMatch(part -> part.stripTrailingZeros().scale() <= 0) && digits <= SHORT;
        boolean single = digits > SHORT
                && digits <= PRINTED_DOUBLE
                && parts.stream().allMatch(part -> (float) part.doubleValue() == part.doubleValue());
        double binary = digits > PRINTED_DOUBLE ? Double.NEGATIVE_INFINITY : (single ? -23.5 : -52.5) * Log10.OF_TWO;
        double relative = parts.stream()
                .mapToDouble(part -> Math.max(part.precision() - part.scale() - digits, Log10.of(part) + binary))
                .max()
                .orElseThrow();
        return new DataRounding(
                (whole ? 0 : Math.max(relative, -places)) + Math.log10(MEAN_SQUARE) / 2, size, digits, whole);
    }

    /** A format like NumPy's %.18e prints a double with more digits than it has, which hides how it was rounded. */
    private static List<BigDecimal> withoutPadding(List<BigDecimal> parts) {
        int digits = parts.stream().mapToInt(BigDecimal::precision).max().orElse(0);
        double[] doubles = parts.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        if (digits <= SURE_DIGITS
                || digits > PRINTED_DOUBLE
                || !Arrays.stream(doubles).allMatch(x -> Double.isFinite(x) && Math.abs(x) >= Double.MIN_NORMAL)) {
            return parts;
        }
        ComplexVector binary = ComplexVector.ofReal(doubles);
        return Lists.tabulate(doubles.length, k -> binary.printed(k).re());
    }
}
