package io.github.circdiag.factor.descent;

import io.github.circdiag.factor.Search;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;

/** Refuses at once what a descent and its refinement could not finish in an hour. */
public final class DescentLimits {
    /** The largest n³·D·(D + 100)² for D digits, a rough measure of the work of about D/10 passes. */
    private static final double MAX_PRECISE_WORK = 1e15;

    /** A descent in double precision reaches this many digits by itself. */
    private static final int DOUBLE_DIGITS = 12;

    /** The largest factors that a refinement takes. */
    private static final int MAX_REFINED_SIZE = 180;

    /** The most real unknowns of a refinement: n + 3 masks of that size, whose normal equations take 9 GB. */
    private static final int MAX_REFINED_UNKNOWNS = MAX_REFINED_SIZE * (MAX_REFINED_SIZE + 3);

    private DescentLimits() {}

    /** Returns whether the options ask for more digits than a descent gives. */
    static boolean needsRefinement(FactorOptions options) {
        return options.digits().orElse(0) > DOUBLE_DIGITS;
    }

    /** Returns whether the Jacobian for so many real unknowns is small enough to refine with. */
    static boolean isRefinable(int n, long unknowns) {
        return n <= MAX_REFINED_SIZE && unknowns <= MAX_REFINED_UNKNOWNS;
    }

    /** Throws an {@link InvalidInputException} if the digits need a Jacobian that is too large for so many factors. */
    public static void requireRefinable(Search search, int count, boolean unitary) {
        if (!needsRefinement(search.options())) {
            return;
        }
        long unknowns = (unitary ? 1L : 2L) * count * search.n();
        if (!isRefinable(search.n(), unknowns)) {
            throw new InvalidInputException(
                    "more than " + DOUBLE_DIGITS + " digits need the Jacobian, which has a limit of "
                            + MAX_REFINED_SIZE + " for n and of " + MAX_REFINED_UNKNOWNS + " real unknowns, but "
                            + Prose.count(count, "factor") + " of size " + search.n() + " have " + unknowns
                            + ". Use --tolerance in place of --digits");
        }
        require(search, MAX_REFINED_SIZE);
    }

    /** Throws an {@link InvalidInputException} if n is above a method's limit, or above the one for the digits. */
    public static void require(Search search, int maxSize) {
        double digits = search.options().digits().orElse(1);
        int limit =
                (int) Math.max(1, Math.min(maxSize, Math.cbrt(MAX_PRECISE_WORK / digits / Math.pow(digits + 100, 2))));
        if (search.n() > limit) {
            throw new InvalidInputException("n = " + search.n() + " is above the limit of " + limit + " for "
                    + (search.options().factors().isPresent()
                            ? "--factors"
                            : "the " + search.options().method().label() + " method")
                    + (limit == maxSize ? "" : " at " + (int) digits + " digits")
                    + (search.options().factors().isPresent() ? "" : "; --method linear goes further"));
        }
    }
}
