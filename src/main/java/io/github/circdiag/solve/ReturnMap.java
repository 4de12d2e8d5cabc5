package io.github.circdiag.solve;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.certify.Krawczyk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The recursion (4.2) as one equation Φ(t) − t = 0, where Φ takes the last unknown once round the cycle. An evaluation
 * costs O(n). Each step is a Möbius map of one disc, so the balls grow no faster than true errors would.
 */
final class ReturnMap implements Krawczyk.Analytic {
    /** The derivative is a product of n factors, and is kept within 2 to plus or minus this power. */
    private static final int RANGE = 1 << 24;

    private final BallField field;
    private final List<Ball> a;
    private final List<Ball> b;
    private final boolean forward;
    private final List<Ball> orbit;
    private @Nullable Ball latest;

    /** The backward map needs every aᵢ to be nonzero. It contracts where the forward one expands. */
    ReturnMap(BallField field, ColumnPair data, boolean forward) {
        this.field = field;
        this.a = ColumnPair.balls(field, data.a());
        this.b = ColumnPair.balls(field, data.b());
        this.forward = forward;
        this.orbit = new ArrayList<>(Collections.nCopies(data.size(), field.zero()));
    }

    /** Returns the map whose balls miss less at a guess. */
    static ReturnMap stableAt(BallField field, ColumnPair data, Ball guess) {
        ReturnMap forward = new ReturnMap(field, data, true);
        ReturnMap backward = new ReturnMap(field, data, false);
        return forward.miss(guess) <= backward.miss(guess) ? forward : backward;
    }

    private double miss(Ball guess) {
        try {
            return on(guess).value().logUpper();
        } catch (ArithmeticException unstable) {
            return Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public Krawczyk.Jet on(Ball last) {
        int n = orbit.size();
        latest = null;
        Ball x = last;
        Ball slope = field.one();
        for (int step = 0; step < n; step++) {
            int i = forward ? step : n - 1 - step;
            Ball inverse = field.inverse(forward ? x : field.subtract(b.get(i), x));
            Ball quotient = field.multiply(a.get(i), inverse);
            Ball next = forward ? field.subtract(b.get(i), quotient) : quotient;
            orbit.set(i, forward ? next : x);
            x = next;
            slope = inRange(field.multiply(slope, field.multiply(quotient, inverse)));
        }
        orbit.set(n - 1, last);
        latest = last;
        return new Krawczyk.Jet(field.subtract(x, last), field.subtract(slope, field.one()));
    }

    private Ball inRange(Ball slope) {
        double size = slope.logUpper();
        if (size > RANGE) {
            throw new ArithmeticException("the map expands too much");
        }
        return size < -RANGE ? field.zero().withLogRadius(-RANGE) : slope;
    }

    /** Returns the solution that belongs to a zero, or nothing if the map has a pole near it. */
    Optional<Enclosure> enclose(Krawczyk.Zero zero) {
        if (!zero.disc().equals(latest) && miss(zero.disc()) == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        return Optional.of(
                new Enclosure(Map.of(), Map.of("x", List.copyOf(orbit)), zero.certified(), Enclosure.SIMPLE));
    }
}
