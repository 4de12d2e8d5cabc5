package io.github.circdiag.solve;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.certify.PolynomialZeros;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.wording.Prose;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Solves xᵢyᵢ = aᵢ and αxᵢyᵢ₋₁ = bᵢ with x₁ = 1, which is Theorem 2.10. If no entry is zero, the solutions correspond
 * to the n roots of αⁿ = ∏b/∏a. Krawczyk's test encloses those, and substitution in balls encloses x and y.
 */
public final class AlphaSolver {
    public static final int MAX_SIZE = 1000;

    private AlphaSolver() {}

    public static SolutionSet solve(ComplexVector a, ComplexVector b, int digits) {
        ColumnPair data = new ColumnPair(a, b);
        data.requireAtMost(MAX_SIZE, "");
        int n = data.size();
        PrecisionLadder ladder = new PrecisionLadder(digits, 2L * n * n);
        SolverLog log = new SolverLog(SolutionSet.Problem.ALPHA, n, OptionalInt.empty());
        if (n == 1) {
            log.note("for n = 1, where S = I, the terms a and bS are matched apart; their sum alone would leave alpha"
                    + " free");
        }
        if (!ColumnPair.zeros(a).isEmpty() || !ColumnPair.zeros(b).isEmpty()) {
            return withZeros(data, ladder, log);
        }
        log.note("alpha^" + n + " = prod(b)/prod(a) has " + Prose.count(n, "root")
                + ", and each gives one solution with x1 = 1");
        return log.conclude(ladder.climb(n, field -> enclose(field, field.of(a), field.of(b))), n);
    }

    private static List<Enclosure> enclose(BallField field, List<Ball> a, List<Ball> b) {
        return Lists.map(PolynomialZeros.ofPower(field, ShiftScaling.alphaPower(field, a, b), a.size()), zero -> {
            ShiftScaling<Ball> scaling = ShiftScaling.of(field, a, b, zero.disc());
            Ball corner = field.multiply(zero.disc(), Lists.cyclic(scaling.right(), -1));
            return enclosure(scaling, zero.certified()).satisfying(List.of(field.subtract(corner, b.get(0))));
        });
    }

    private static Enclosure enclosure(ShiftScaling<Ball> scaling, boolean proved) {
        return new Enclosure(
                Map.of("alpha", scaling.alpha()),
                Map.of("x", scaling.left(), "y", scaling.right()),
                proved,
                Enclosure.SIMPLE);
    }

    /**
     * In the cycle b₁, a₁, b₂, a₂, … each entry is the product of two unknowns, which it shares with its neighbours.
     * So unless α = 0, a zero between two nonzero entries is impossible. Longer gaps cut the cycle, and free α.
     */
    private static SolutionSet withZeros(ColumnPair data, PrecisionLadder ladder, SolverLog log) {
        int n = data.size();
        List<Integer> zerosOfA = ColumnPair.zeros(data.a());
        List<Integer> zerosOfB = ColumnPair.zeros(data.b());
        if (!zerosOfA.isEmpty()) {
            log.zeroOnOuterDiagonal(ColumnPair.describe("a", zerosOfA));
        }
        if (!zerosOfB.isEmpty()) {
            log.zeroOnOuterDiagonal(ColumnPair.describe("b", zerosOfB));
        }
        if (n == 1 && zerosOfA.isEmpty()) {
            Function<BallField, List<Enclosure>> only = field -> List.of(
                    enclosure(new ShiftScaling<>(List.of(field.one()), field.zero(), field.of(data.a())), true));
            return log.conclude(ladder.climb(1, only), 1);
        }
        if (zerosOfA.contains(0) && zerosOfB.contains(0)) {
            log.note("the first row is zero, so x1 = 0 is allowed too");
        }
        if (zerosOfB.size() == n) {
            log.infinitelyMany("alpha = 0 will do, with any x and y for which x_i y_i = a_i");
            return log.conclude();
        }
        List<Boolean> zero = Lists.tabulate(2 * n, k -> ColumnPair.isZero(k % 2 == 0 ? data.b() : data.a(), k / 2));
        IntStream.range(0, 2 * n)
                .filter(k -> zero.get(k) && !Lists.cyclic(zero, k - 1) && !Lists.cyclic(zero, k + 1))
                .findFirst()
                .ifPresentOrElse(
                        k -> log.note((k % 2 == 0 ? "b" : "a") + (k / 2 + 1)
                                + " is zero, but the other entries show that none of its factors is"),
                        () -> log.infinitelyMany("the zeros cut the cycle, so every nonzero alpha will do"));
        return log.conclude();
    }
}
