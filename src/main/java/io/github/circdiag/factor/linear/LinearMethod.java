package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Search;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Factors any square matrix into at most 2n + 1 factors. It takes the first attempt that meets the tolerance. */
public final class LinearMethod {
    /** The largest size in double precision. */
    public static final int MAX_SIZE = 3000;

    /** The largest n³·(digits + 100)² in apfloat. */
    private static final double MAX_PRECISE_WORK = 4e12;

    /** Up to this many digits, double precision is tried first. */
    private static final int DOUBLE_DIGITS = 9;

    /** The digits beyond those asked for, in each pass. They pay for the product's magnification. */
    private static final List<Integer> GUARD_DIGITS = List.of(12, 40, 120);

    private LinearMethod() {}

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
        requireWithinLimits(search.n(), digits);
        boolean fits = Scaled.fitsDoubles(search.matrix());
        Optional<Factorization> found = Optional.empty();
        if (fits && digits.orElse(0) <= DOUBLE_DIGITS) {
            found = climb(search, Scaled.inDoubles(search.matrix()), most);
            if (digits.isEmpty()) {
                return found;
            }
        }
        int wanted = Math.max(
                DOUBLE_DIGITS, (int) Math.ceil(-Log10.of(search.options().tolerance())));
        for (int guard : most < 2 * search.n() ? GUARD_DIGITS.subList(0, 1) : GUARD_DIGITS) {
            found = found.or(() -> climb(search, Scaled.precise(search.matrix(), wanted + guard), most));
        }
        return found;
    }

    private static <T> Optional<Factorization> climb(Search search, Scaled<T> scaled, int most) {
        Shapes<T> shapes = new Shapes<>(
                scaled.field(), scaled.matrix(), Log10.of(search.options().tolerance()));
        Splittings<T> splittings = new Splittings<>(scaled, search.options());
        return first(search, scaled, shapes.attempts(), most)
                .or(() -> first(search, scaled, splittings.band(most), most))
                .or(() -> most < 2 * search.n() - 1
                        ? Optional.empty()
                        : first(search, scaled, splittings.general(), most));
    }

    private static <T> Optional<Factorization> first(
            Search search, Scaled<T> scaled, List<Attempt<T>> attempts, int most) {
        for (Attempt<T> attempt : attempts) {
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

    private static void requireWithinLimits(int n, OptionalInt digits) {
        int limit = digits.orElse(0) <= DOUBLE_DIGITS
                ? MAX_SIZE
                : (int) Math.cbrt(MAX_PRECISE_WORK / Math.pow(digits.getAsInt() + 100.0, 2));
        if (n > limit) {
            throw new InvalidInputException("n = " + n + " is above the limit of " + limit + " for the linear method"
                    + (limit == MAX_SIZE ? "" : " at " + digits.getAsInt() + " digits"));
        }
    }
}
