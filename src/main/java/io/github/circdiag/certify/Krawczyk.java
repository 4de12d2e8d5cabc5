package io.github.circdiag.certify;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import java.util.ArrayList;
import java.util.List;

/**
 * Krawczyk's test for a zero of an analytic function f of one variable, in ball arithmetic.
 *
 * <p>Let T be the disc of radius r about c, and y any number. If |y·f(c)| ≤ r/4, and |1 − y·f′| ≤ 1/2 on T, then
 * z ↦ z − y·f(z) is a contraction of T into itself. So f has exactly one zero in T, and it is simple. Only these two
 * inequalities are trusted, and not the way in which c and y were found.
 */
public final class Krawczyk {
    private static final int MAX_STEPS = 24;

    /** Newton's method stops this many bits short of the precision. */
    private static final int SPARE_BITS = 32;

    private Krawczyk() {}

    /** Enclosures of a function and of its derivative. */
    public record Jet(Ball value, Ball slope) {}

    /** A function that is analytic on every disc for which it does not throw {@link ArithmeticException}. */
    @FunctionalInterface
    public interface Analytic {
        Jet on(Ball disc);
    }

    /** A disc that holds exactly one zero if it is certified, and is a mere guess if not. */
    public record Zero(Ball disc, boolean certified) {}

    /** Tests a point as it is. The further it is from a zero, the wider is the disc, until the test fails. */
    public static Zero test(BallField field, Analytic f, Ball point) {
        return after(0, field, f, point);
    }

    /** Improves a guess by Newton's method, for as long as that converges fast, and then tests it. */
    public static Zero near(BallField field, Analytic f, Ball guess) {
        return after(MAX_STEPS, field, f, guess);
    }

    private static Zero after(int steps, BallField field, Analytic f, Ball guess) {
        Ball centre = guess.centre();
        double previous = Double.POSITIVE_INFINITY;
        try {
            for (int count = 0; ; count++) {
                Jet jet = f.on(centre);
                Ball y = field.inverse(jet.slope().centre()).centre();
                Ball step = field.multiply(y, jet.value());
                if (count == steps
                        || step.mayBeZero()
                        || step.logUpper() < centre.logCentre() - field.bits() + SPARE_BITS
                        || step.logUpper() > previous - 2) {
                    Ball disc = centre.withLogRadius(Math.max(step.logUpper() + 2, centre.logCentre() - field.bits()));
                    Ball contraction = field.subtract(
                            field.one(), field.multiply(y, f.on(disc).slope()));
                    return contraction.logUpper() <= -1 ? new Zero(disc, true) : new Zero(centre, false);
                }
                previous = step.logUpper();
                centre = field.subtract(centre, step).centre();
            }
        } catch (ArithmeticException nearPole) {
            return new Zero(centre, false);
        }
    }

    /** Takes the certificate from each disc that may meet an earlier certified one, so that no zero counts twice. */
    public static List<Zero> apart(BallField field, List<Zero> zeros) {
        List<Zero> result = new ArrayList<>();
        for (Zero zero : zeros) {
            boolean alone = result.stream()
                    .filter(Zero::certified)
                    .noneMatch(
                            other -> field.subtract(zero.disc(), other.disc()).mayBeZero());
            result.add(new Zero(zero.disc(), zero.certified() && alone));
        }
        return List.copyOf(result);
    }
}
