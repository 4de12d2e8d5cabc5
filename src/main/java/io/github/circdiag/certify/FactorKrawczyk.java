package io.github.circdiag.certify;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorEnclosure;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that an exact factorization lies near a given one, by Krawczyk's test for fewer equations than unknowns.
 *
 * <p>Let F be the {@link ProductMap}, c a point, and R any matrix, with ‖F(c)‖ ≤ η and ‖R‖ ≤ β in the maximum norm. If
 * ‖I − F′(z)R‖ ≤ 3/4 for all z within 4βη of c, then u ↦ u − F(c + Ru) is a contraction of the ball of radius 4η into
 * itself. Its fixed point gives a zero of F within 4βη of c.
 *
 * <p>Balls swell along a long product, so the box has to be tiny. Newton's method therefore first moves c from the given
 * factors until η is tiny too, and the radius includes that move. No step of it needs to be trusted.
 */
public final class FactorKrawczyk {
    /** The limit on equations² × unknowns. */
    private static final double MAX_WORK = 2.6e10;

    private static final int MAX_SIZE = 128;
    private static final int MAX_UNKNOWNS = 1 << 14;
    private static final int MAX_JACOBIANS = 6;

    /** The residual is brought below 2 to minus this power, or a doubling of it if the balls need that. */
    private static final int FIRST_GOAL = 128;

    private static final int LAST_GOAL = 2048;

    /** A step that gains fewer bits asks for a new Jacobian. */
    private static final int FAST = 6;

    /** Balls narrower than this add nothing to the rounding errors of doubles. */
    private static final double NARROW = 0x1p-55;

    private static final double CONTRACTION = 0.75;

    private final ProductMap map;
    private List<List<Ball>> centre;
    private List<Ball> residual;
    private int goal = FIRST_GOAL;
    private double condition = Double.POSITIVE_INFINITY;

    private FactorKrawczyk(ProductMap map, BigDecimal expected) {
        this.map = map;
        double knownBits = expected.signum() == 0 ? 0 : -Log10.of(expected) / Log10.OF_TWO;
        while (goal < Math.min(LAST_GOAL, knownBits + Long.SIZE / 2.0)) {
            goal *= 2;
        }
        centre = Lists.map(map.given(new BallField(2 * LAST_GOAL)), values -> Lists.map(values, Ball::centre));
        residual = map.residual(field(), centre);
    }

    /**
     * Certifies factors whose product has the matrix as its leading block.
     *
     * @param expected the relative residual, roughly, which only chooses the first precision
     * @throws InvalidInputException beyond a limit
     */
    public static FactorEnclosure certify(List<Factor> factors, ComplexMatrix matrix, BigDecimal expected) {
        int n = factors.get(0).values().size();
        long equations = (long) matrix.rows() * matrix.columns();
        long parameters = factors.size() * (n - 1L) + 1;
        if (parameters < equations) {
            return FactorEnclosure.refused("too few factors: " + Prose.count(factors.size(), "factor") + " of size " + n
                    + " give only " + Prose.count(parameters, "parameter") + " for " + equations
                    + " entries. Such products fill no"
                    + " open set, so nearness to one proves nothing");
        }
        long unknowns = (long) factors.size() * n;
        if (n > MAX_SIZE || unknowns > MAX_UNKNOWNS || (double) equations * equations * unknowns > MAX_WORK) {
            throw new InvalidInputException(
                    Prose.count(factors.size(), "factor") + " of size " + n
                            + " are too many to certify: a square matrix may have n = 54 with n+1 factors, or n = 48 with 2n+1");
        }
        Digits.requireModerate("the matrix", matrix.entries());
        factors.forEach(factor -> Digits.requireModerate("a factor", factor.values()));
        return new FactorKrawczyk(new ProductMap(factors, matrix), expected).run();
    }

    private BallField field() {
        return new BallField(2 * goal + Long.SIZE);
    }

    private FactorEnclosure run() {
        for (int count = 0; count < MAX_JACOBIANS; count++) {
            ProductJacobian jacobian = new ProductJacobian(map, field().approximate(), centre, null);
            RightInverse inverse = new RightInverse(jacobian.rows());
            condition = inverse.norm()
                    * jacobian.rows().stream()
                            .mapToDouble(SplitVector::sumOfModuli)
                            .max()
                            .orElseThrow();
            boolean promising = IntStream.range(0, jacobian.rows().size())
                    .allMatch(i -> inverse.noise(jacobian.rows().get(i), jacobian.errors()[i]) < CONTRACTION);
            if (!promising) {
                return nearlySingular();
            }
            double before = size(residual);
            if (converge(jacobian.units(), inverse)) {
                Optional<FactorEnclosure> proved = test(jacobian.units(), inverse);
                if (proved.isPresent()) {
                    return proved.get();
                }
            }
            if (size(residual) >= before) {
                break;
            }
        }
        return size(residual) <= -FIRST_GOAL
                ? nearlySingular()
                : FactorEnclosure.refused("Newton's method does not converge from these factors: the Jacobian is too"
                        + " nearly singular (condition " + conditionText() + ") for a residual of this size. The matrix"
                        + " may be only a limit of such products");
    }

    private FactorEnclosure nearlySingular() {
        return FactorEnclosure.refused("the Jacobian of the product is singular or nearly so (condition "
                + conditionText() + "), so a small residual proves nothing. The matrix may have a special structure,"
                + " or be only a limit of such products");
    }

    private String conditionText() {
        return condition < 1e16 ? "about " + Log10.format(BigDecimal.valueOf(condition)) : "above 1e16";
    }

    private static double size(List<Ball> balls) {
        return balls.stream().mapToDouble(Ball::logUpper).max().orElseThrow();
    }

    /** Takes Newton steps with a fixed Jacobian, and returns whether they reach the goal. */
    private boolean converge(ProductJacobian.Units units, RightInverse inverse) {
        BallField field = field();
        while (size(residual) > -goal) {
            double size = size(residual);
            if (residual.stream().anyMatch(entry -> entry.logRadius() > -goal - FAST)) {
                return raiseGoal() && converge(units, inverse);
            }
            int power = (int) size;
            SplitVector step = inverse.apply(Lists.map(residual, entry -> entry.toDouble(power)));
            List<List<Ball>> next = tabulate((k, t) -> {
                DoubleComplex change = step.get(k * map.n() + t);
                Ball scaled = field.of(change.re(), change.im()).scaled(power + units.power(k, t));
                return field.subtract(centre.get(k).get(t), scaled).centre();
            });
            List<Ball> smaller = map.residual(field, next);
            if (size(smaller) < size - 1) {
                centre = next;
                residual = smaller;
            }
            if (size(smaller) > Math.max(size - FAST, -goal)) {
                return false;
            }
        }
        return true;
    }

    private boolean raiseGoal() {
        if (goal == LAST_GOAL) {
            return false;
        }
        goal *= 2;
        residual = map.residual(field(), centre);
        return true;
    }

    private Optional<FactorEnclosure> test(ProductJacobian.Units units, RightInverse inverse) {
        // A little more than log₂ 4βη. Any larger η is a bound too.
        double logRadius = Math.max(size(residual), -2.0 * goal) + Math.log(inverse.norm()) / Math.log(2) + 2.01;
        List<List<Ball>> box = tabulate((k, t) -> centre.get(k).get(t).withLogRadius(logRadius + units.power(k, t)));
        ProductJacobian jacobian = new ProductJacobian(map, field(), box, units);
        if (jacobian.widest() > NARROW) {
            return raiseGoal() && converge(units, inverse) ? test(units, inverse) : Optional.empty();
        }
        return inverse.defect(jacobian.rows(), jacobian.errors()) <= CONTRACTION
                ? Optional.of(enclosure(box))
                : Optional.empty();
    }

    /** Bounds the distance from the given values to any point of the box. */
    private FactorEnclosure enclosure(List<List<Ball>> box) {
        BallField field = new BallField(2 * LAST_GOAL);
        List<List<Ball>> given = map.given(field);
        List<List<Ball>> moves = tabulate(
                (k, t) -> field.subtract(box.get(k).get(t), given.get(k).get(t)));
        double relative = IntStream.range(0, box.size())
                .mapToDouble(k -> length(moves.get(k))
                        - given.get(k).stream()
                                .mapToDouble(Ball::logCentre)
                                .max()
                                .orElseThrow())
                .max()
                .orElseThrow();
        return new FactorEnclosure(
                Optional.of(upward(length(moves.stream().flatMap(List::stream).toList()))),
                Double.isFinite(relative) ? Optional.of(upward(relative)) : Optional.empty(),
                "Krawczyk's test holds, with every rounding error bounded (condition " + conditionText() + ")");
    }

    /** Bounds log₂ of the Euclidean length. */
    private static double length(List<Ball> balls) {
        return balls.stream().mapToDouble(ball -> 2 * ball.logUpper()).reduce(Ball.EXACT, Ball::logSum) / 2;
    }

    private static BigDecimal upward(double log2) {
        return Log10.toDecimal(log2 * Log10.OF_TWO + 1e-6, RoundingMode.UP);
    }

    private List<List<Ball>> tabulate(Matrix.Entries<Ball> value) {
        return Lists.tabulate(centre.size(), k -> Lists.tabulate(map.n(), t -> value.at(k, t)));
    }
}
