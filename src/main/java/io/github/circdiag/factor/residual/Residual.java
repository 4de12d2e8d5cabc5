package io.github.circdiag.factor.residual;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well factors give a matrix, measured by multiplying them back.
 *
 * <p>The arithmetic is double (only for many full circulants), double-double, apfloat or exact: the first of these whose
 * own rounding errors, magnified by the product, are at least 10⁴ times smaller than what it measures. A text file shows
 * a double as a nearby decimal, and a binary file holds it as it is. So beyond double precision, doubles are read in both
 * ways and the larger residual counts.
 *
 * @param log10 log₁₀ of ‖A − product‖ / ‖A‖ in the Frobenius norm, or of ‖product‖ if A is zero
 * @param log10Magnification log₁₀ of the residual that relative errors of size ε in the values would add, over ε
 */
public record Residual(double log10, double log10Magnification) {
    private static final int WIDE_DIGITS = 30;
    private static final int MARGIN_DIGITS = 4;

    /** Beyond this growth, what underflows in a double could still matter. */
    private static final int SAFE_GROWTH = 200;

    /** The product of this many factors is quick to form exactly. */
    private static final int FEW_FACTORS = 3;

    /** Compares the matrix with the product's leading block. Its longer side must be the size of the factors. */
    public static Residual measure(ComplexMatrix matrix, List<Factor> factors) {
        if (matrix.rows() < matrix.columns()) {
            return measure(Transposes.of(matrix), Transposes.of(factors));
        }
        DoubleDoubleVector target = new DoubleDoubleVector(matrix.entries(), false);
        double norm = target.log10Norm();
        double unit = norm == Double.NEGATIVE_INFINITY ? 0 : norm;
        List<DoubleDoubleVector> stored = DoubleDoubleVector.of(factors, false);
        boolean transforms = FourierProduct.suits(factors, stored, matrix.columns());
        Sensitivity sensitivity = Sensitivity.of(factors, stored, matrix.columns(), transforms);
        double magnification = sensitivity.log10Error() - unit;
        double growth = sensitivity.log10Growth() - unit;
        if (growth <= SAFE_GROWTH && transforms) {
            FourierProduct product = new FourierProduct(factors, stored);
            double log = product.log10Distance(target);
            if (log > product.log10Rounding(sensitivity) + MARGIN_DIGITS) {
                return new Residual(log - unit, magnification);
            }
        }
        double lostDigits = MARGIN_DIGITS + Math.max(0, growth > SAFE_GROWTH ? growth : magnification);
        List<Boolean> readings =
                factors.stream().anyMatch(factor -> factor.values().isDoublePrecision())
                        ? List.of(false, true)
                        : List.of(false);
        if (lostDigits < WIDE_DIGITS) {
            double log = worst(
                            readings,
                            printed -> new DoubleDoubleProduct(
                                            factors, printed ? DoubleDoubleVector.of(factors, true) : stored)
                                    .log10Distance(target))
                    - unit;
            if (log > lostDigits - WIDE_DIGITS) {
                return new Residual(log, magnification);
            }
        }
        if (factors.size() > FEW_FACTORS || longest(factors) > WIDE_DIGITS) {
            ApfloatField field = new ApfloatField(Math.max(longest(factors), WIDE_DIGITS) + 10 + (int) lostDigits);
            double log = worst(
                            readings,
                            printed ->
                                    new FieldProduct<>(field, field::of, read(factors, printed)).log10Distance(matrix))
                    - unit;
            if (log > lostDigits - field.digits()) {
                return new Residual(log, magnification);
            }
        }
        double log = worst(
                readings,
                printed -> new FieldProduct<>(GaussianField.QI, GaussianRational::of, read(factors, printed))
                        .log10Distance(matrix));
        return new Residual(log - unit, magnification);
    }

    /** Returns the residual rounded up to two digits, with room for the error of measuring it. */
    public BigDecimal bound() {
        return Log10.toDecimal(log10 + Math.log10(1.001), RoundingMode.UP);
    }

    public BigDecimal magnification() {
        return Log10.toDecimal(log10Magnification, RoundingMode.HALF_EVEN);
    }

    /** Returns the most significant digits that any value has. */
    public static int longest(List<Factor> factors) {
        return factors.stream()
                .map(Factor::values)
                .filter(values -> !values.isDoublePrecision())
                .flatMap(values -> IntStream.range(0, values.size()).mapToObj(values::get))
                .mapToInt(value -> Math.max(value.re().precision(), value.im().precision()))
                .max()
                .orElse(17);
    }

    private static double worst(List<Boolean> readings, ToDoubleFunction<Boolean> distance) {
        return readings.stream().mapToDouble(distance).max().orElseThrow();
    }

    private static List<Factor> read(List<Factor> factors, boolean printed) {
        return Lists.map(factors, factor -> {
            ComplexVector values = factor.values();
            return printed && values.isDoublePrecision()
                    ? new Factor(factor.type(), ComplexVector.of(Lists.tabulate(values.size(), values::printed)))
                    : factor;
        });
    }
}
