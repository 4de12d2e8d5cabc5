package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Search;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Factors any square matrix into at most 2n + 1 factors. It takes the first attempt that meets the tolerance,
 * unless its factors are fragile and a few more make them much sturdier.
 */
public final class LinearMethod {
    /** The largest size in double precision. */
    public static final int MAX_SIZE = 3000;

    /** The largest n³·(digits + 100)² in apfloat. */
    private static final double MAX_PRECISE_WORK = 4e12;

    /** Up to this many digits, double precision is tried first. */
    private static final int DOUBLE_DIGITS = 9;

    /** The digits beyond those asked for, in each pass. They pay for the product's magnification. */
    private static final List<Integer> GUARD_DIGITS = List.of(12, 40, 120);

    /** Above this magnification, factors are fragile. */
    private static final BigDecimal FRAGILE = new BigDecimal("1e5");

    /** More factors must divide the magnification by this much. */
    private static final BigDecimal WORTHWHILE = BigDecimal.valueOf(100);

    /** How many attempts are spent on sturdier factors: one of each kind. */
    private static final int FURTHER_RUNGS = 4;

    private LinearMethod() {}

    /** Returns what to tell a user of fragile factors, and nothing for others. */
    public static Optional<String> fragility(Factorization result) {
        return isFragile(result)
                ? Optional.of("warning: the factors are fragile: a relative error in them grows about "
                        + Log10.format(result.magnification())
                        + " times in their product. Another --seed or --method may give sturdier ones")
                : Optional.empty();
    }

    private static boolean isFragile(Factorization result) {
        return result.magnification().compareTo(FRAGILE) > 0;
    }

    /** Returns a factorization, or throws an {@link UndecidedException}. */
    public static Factorization factor(Search search) {
        return run(search, search.n() * 2 + 1)
                .orElseThrow(
                        () -> search.failure(
                                search.options().digits().isPresent()
                                        ? "Try another --seed."
                                        : "Try --digits, which works in higher precision, a larger --tolerance or another --seed."));
    }

    /** Returns a factorization into at most the given number of factors, if the matrix has a structure that gives one. */
    public static Optional<Factorization> structured(Search search, int most) {
        return run(search, Math.min(most, 2 * search.n() - 1));
    }

    private static Optional<Factorization> run(Search search, int most) {
        OptionalInt digits = search.options().digits();
        int n = search.n();
        int wanted = Math.max(
                DOUBLE_DIGITS, (int) Math.ceil(-Log10.of(search.options().tolerance())));
        int preciseLimit = (int) Math.cbrt(MAX_PRECISE_WORK / Math.pow(wanted + 100.0, 2));
        Optional<Factorization> found = Optional.empty();
        if (digits.orElse(0) > DOUBLE_DIGITS) {
            requireAtMost(n, preciseLimit, " at " + digits.getAsInt() + " digits");
        } else if (!Scaled.fitsDoubles(search.matrix())) {
            requireAtMost(n, preciseLimit, " on entries beyond the range of doubles; rescale the matrix");
        } else {
            requireAtMost(n, MAX_SIZE, "");
            found = climb(search, Scaled.inDoubles(search.matrix()), most);
            if (digits.isEmpty() || n > preciseLimit) {
                return found;
            }
        }
        for (int guard : most < 2 * search.n() ? GUARD_DIGITS.subList(0, 1) : GUARD_DIGITS) {
            found = found.or(() -> climb(search, Scaled.precise(search.matrix(), wanted + guard), most));
        }
        return found;
    }

    private static <T> Optional<Factorization> climb(Search search, Scaled<T> scaled, int most) {
        Shapes<T> shapes = new Shapes<>(
                scaled.field(), scaled.matrix(), Log10.of(search.options().tolerance()));
        Splittings<T> splittings = new Splittings<>(scaled, search.options());
        Optional<Factorization> found = first(search, scaled, shapes.attempts().iterator(), most)
                .or(() -> first(search, scaled, splittings.band(most).iterator(), most));
        int n = search.n();
        // Sturdier factors are worth a few more, but a narrow band is not given up for 2n.
        if (most < 2 * n - 1
                || found.filter(few -> !isFragile(few) || few.factors().size() < n - 1)
                        .isPresent()) {
            return found;
        }
        Iterator<Attempt<T>> rungs = splittings.general().iterator();
        return found.or(() -> first(search, scaled, rungs, most))
                .map(result -> most > 2 * n ? sturdiest(search, scaled, result, rungs) : result);
    }

    /** Goes on up the ladder while the factors are fragile. */
    private static <T> Factorization sturdiest(
            Search search, Scaled<T> scaled, Factorization first, Iterator<Attempt<T>> rungs) {
        Factorization best = first;
        BigDecimal enough = first.magnification().divide(WORTHWHILE, MathContext.DECIMAL64);
        // A mixed matrix fares as a random one does, so at a large n no rung can be good enough.
        if (enough.doubleValue() < Math.pow(search.n(), 1.5) / 4) {
            return first;
        }
        for (int tried = 0; tried < FURTHER_RUNGS && isFragile(best) && rungs.hasNext(); tried++) {
            Attempt<T> rung = rungs.next();
            String explanation = rung.explanation() + ". " + first.factors().size() + " factors would magnify errors "
                    + Log10.format(first.magnification()) + " times";
            BigDecimal bound = enough.min(best.magnification());
            best = factors(rung, scaled.exponent())
                    .flatMap(list -> search.offer(list, explanation))
                    .filter(other -> other.magnification().compareTo(bound) <= 0)
                    .orElse(best);
        }
        return best;
    }

    private static <T> Optional<Factorization> first(
            Search search, Scaled<T> scaled, Iterator<Attempt<T>> attempts, int most) {
        while (attempts.hasNext()) {
            Attempt<T> attempt = attempts.next();
            Optional<List<Factor>> factors = factors(attempt, scaled.exponent()).filter(list -> list.size() <= most);
            Optional<Factorization> found = factors.flatMap(list -> search.offer(list, attempt.explanation()));
            if (found.isPresent()
                    || (factors.isPresent()
                            && factors.get().size() >= 2 * search.n() - 1
                            && isHopeless(search, scaled))) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static <T> Optional<List<Factor>> factors(Attempt<T> attempt, int exponent) {
        try {
            return attempt.chain().get().map(chain -> chain.toFactors(exponent));
        } catch (ArithmeticException outOfRange) {
            return Optional.empty();
        }
    }

    /** Rounding 2n factors costs n units in the last place. Below that, one failure shows all that there is to see. */
    private static boolean isHopeless(Search search, Scaled<?> scaled) {
        return Log10.of(search.options().tolerance())
                < Math.log10(search.n()) - scaled.field().digits();
    }

    private static void requireAtMost(int n, int limit, String circumstance) {
        if (n > limit) {
            throw new InvalidInputException(
                    "n = " + n + " is above the limit of " + limit + " for the linear method" + circumstance);
        }
    }
}
