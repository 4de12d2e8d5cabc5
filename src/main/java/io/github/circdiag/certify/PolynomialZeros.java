package io.github.circdiag.certify;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.FloatingField;
import io.github.circdiag.arithmetic.Aberth;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import java.util.List;
import java.util.stream.Stream;

/**
 * Disjoint discs for the zeros of polynomials. There are as many as the degree, so if all are certified, none is
 * missing. A higher precision certifies more of them, but never a multiple zero.
 */
public final class PolynomialZeros {
    /** The search starts at this precision, since Newton's method adds digits far more cheaply. */
    private static final int SEARCH_BITS = 128;

    private PolynomialZeros() {}

    /**
     * Returns the zeros of a polynomial that is not zero.
     *
     * @throws UndecidedException if the search does not converge
     */
    public static List<Krawczyk.Zero> of(BallField field, Polynomial<GaussianRational> exact) {
        for (int bits = SEARCH_BITS; ; bits *= 2) {
            FloatingField search = new FloatingField(Math.min(bits, field.bits()));
            List<Krawczyk.Zero> zeros = near(field, exact, Aberth.roots(search, exact.map(search, search::of)));
            if (bits >= field.bits() || zeros.stream().allMatch(Krawczyk.Zero::certified)) {
                return zeros;
            }
        }
    }

    /** Improves and tests the guesses. */
    public static List<Krawczyk.Zero> near(BallField field, Polynomial<GaussianRational> exact, List<Ball> guesses) {
        Polynomial<Ball> polynomial = exact.map(field, field::of);
        Polynomial<Ball> derivative = polynomial.derivative();
        return near(field, z -> new Krawczyk.Jet(polynomial.at(z), derivative.at(z)), guesses);
    }

    /** Returns the n-th roots of a nonzero number. Each disc holds one root of every number in the ball. */
    public static List<Krawczyk.Zero> ofPower(BallField field, Ball power, int n) {
        FloatingField search = new FloatingField(field.bits());
        Ball turn = search.rootOfUnity(1, n);
        List<Ball> guesses = Stream.iterate(search.root(power.centre(), n), z -> search.multiply(z, turn))
                .limit(n)
                .toList();
        return near(
                field,
                z -> {
                    Ball lower = field.power(z, n - 1L);
                    return new Krawczyk.Jet(
                            field.subtract(field.multiply(lower, z), power), field.multiply(lower, field.of(n)));
                },
                guesses);
    }

    private static List<Krawczyk.Zero> near(BallField field, Krawczyk.Analytic f, List<Ball> guesses) {
        return Krawczyk.apart(field, Lists.map(guesses, guess -> Krawczyk.near(field, f, guess)));
    }
}
