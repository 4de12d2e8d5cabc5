package io.github.circdiag.factor.descent;

import io.github.circdiag.factor.Search;
import io.github.circdiag.model.InvalidInputException;

/** Refuses at once what a descent and its refinement could not finish in an hour. */
public final class DescentLimits {
    /** The largest n³·D·(D + 100)² for D digits, a rough measure of the work of about D/10 passes. */
    private static final double MAX_PRECISE_WORK = 1e15;

    private DescentLimits() {}

    /** Throws an {@link InvalidInputException} if n is above a method's limit, or above the one for the digits. */
    public static void require(Search search, int maxSize) {
        double digits = search.options().digits().orElse(1);
        int limit =
                (int) Math.max(1, Math.min(maxSize, Math.cbrt(MAX_PRECISE_WORK / digits / Math.pow(digits + 100, 2))));
        if (search.n() > limit) {
            throw new InvalidInputException("n = " + search.n() + " is above the limit of " + limit + " for the "
                    + search.options().method().label() + " method"
                    + (limit == maxSize ? "" : " at " + (int) digits + " digits")
                    + "; --method linear goes further");
        }
    }
}
