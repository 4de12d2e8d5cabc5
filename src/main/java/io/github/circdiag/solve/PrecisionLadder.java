package io.github.circdiag.solve;

import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Doubles the precision until all the solutions that are expected are certified, and can be told apart in print. */
final class PrecisionLadder {
    private static final int GUARD_BITS = 64;
    private static final int MAX_BITS = 1 << 16;

    /** The limit on operations × bits², which keeps an attempt on long data from taking hours. */
    private static final double MAX_WORK = 4e11;

    /** The limit on the digits of all solutions together. */
    private static final long MAX_OUTPUT = 100_000_000;

    /** By real and then imaginary part, of the scalar if there is one, and otherwise of the first entry. */
    private static final Comparator<Solution> ORDER = Comparator.comparing(
            solution -> solution.scalars().values().stream()
                    .findFirst()
                    .orElseGet(() -> solution.vector("x").get(0)),
            Comparator.comparing(Complex::re).thenComparing(Complex::im));

    private final int digits;
    private final int firstBits;
    private final int lastBits;

    /**
     * Prepares for solutions that hold this many numbers in all.
     *
     * @throws InvalidInputException if that makes too many digits
     */
    PrecisionLadder(int digits, long numbers) {
        if (numbers * digits > MAX_OUTPUT) {
            throw new InvalidInputException(numbers + " numbers of " + digits + " digits are too many: the limit is "
                    + MAX_OUTPUT + " digits in all");
        }
        this.digits = digits;
        firstBits = (int) Digits.bitsFor(digits) + GUARD_BITS;
        lastBits = (int) Math.max(4 * firstBits, Math.min(MAX_BITS, Math.sqrt(MAX_WORK / (double) numbers)));
    }

    /** Returns the solutions of the first attempt that certifies enough, or else those of the best one. */
    List<Solution> climb(int expected, Function<BallField, List<Enclosure>> attempt) {
        List<Solution> best = List.of();
        for (int bits = firstBits; bits <= lastBits && certified(best) < expected; bits *= 2) {
            List<Solution> found = tried(bits, attempt);
            if (!found.isEmpty() && certified(found) >= certified(best)) {
                best = found;
            }
        }
        return best.stream().sorted(ORDER).toList();
    }

    /** Returns the solutions of one attempt, at the lowest precision. */
    List<Solution> firstRung(Function<BallField, List<Enclosure>> attempt) {
        return tried(firstBits, attempt);
    }

    static long certified(List<Solution> solutions) {
        return solutions.stream().filter(Solution::certified).count();
    }

    private List<Solution> tried(int bits, Function<BallField, List<Enclosure>> attempt) {
        try {
            return distinct(attempt.apply(new BallField(bits)), digits, bits);
        } catch (ArithmeticException | UndecidedException tooCoarse) {
            return List.of();
        }
    }

    /** Gives more digits to certified solutions that would look alike, as far as the precision allows. */
    private static List<Solution> distinct(List<Enclosure> enclosures, int digits, int bits) {
        List<Solution> result = new ArrayList<>();
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        List<Solution> rounded = Lists.map(enclosures, enclosure -> enclosure.rounded(digits));
        if (rounded.size() == 1) {
            return rounded;
        }
        for (int k = 0; k < rounded.size(); k++) {
            Solution solution = rounded.get(k);
            if (solution.certified()) {
                alike.computeIfAbsent(List.of(solution.scalars(), solution.vectors()), key -> new ArrayList<>())
                        .add(k);
            } else {
                result.add(solution);
            }
        }
        for (List<Integer> group : alike.values()) {
            Solution first = rounded.get(group.get(0));
            if (group.size() == 1) {
                result.add(first);
            } else if (digits > bits) {
                result.add(new Solution(first.scalars(), first.vectors(), digits, false, first.multiplicity()));
            } else {
                result.addAll(distinct(Lists.map(group, enclosures::get), digits + 1 + digits / 4, bits));
            }
        }
        return result;
    }
}
