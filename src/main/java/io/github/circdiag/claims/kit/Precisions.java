package io.github.circdiag.claims.kit;

import io.github.circdiag.arithmetic.ApfloatField;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Numeric evidence: an error that falls as the precision rises is rounding, and one that stays is not. */
public final class Precisions {
    public static final int LOW = 30;
    public static final int HIGH = 60;

    /** How many digits conditioning may cost. */
    private static final int SLACK = 14;

    private Precisions() {}

    /**
     * Holds if the error is below 10⁻¹⁶ at 30 digits and below 10⁻⁴⁶ at 60.
     *
     * @param what the error's name, as prose with LaTeX between dollar signs
     * @param log10Error computes in the given field and returns log₁₀ of a relative error
     */
    public static Outcome errorFalls(String what, ToDoubleFunction<ApfloatField> log10Error) {
        return Outcome.all(Stream.of(LOW, HIGH).map(digits -> {
            double error = log10Error.applyAsDouble(new ApfloatField(digits));
            return Outcome.require(
                    error <= SLACK - digits,
                    String.format(Locale.ROOT, "At %d digits, %s is $10^{%.1f}$.", digits, what, error));
        }));
    }
}
