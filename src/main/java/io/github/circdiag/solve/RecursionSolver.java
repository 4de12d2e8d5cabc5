package io.github.circdiag.solve;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.FloatingField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.arithmetic.Aberth;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.certify.Krawczyk;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.structure.shift.RecursionRoots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves the recursion (4.2), xᵢ + aᵢ/xᵢ₋₁ = bᵢ.
 *
 * <p>The last unknown determines a solution, and is a root of a polynomial of degree at most 2. If that polynomial is
 * zero, no solution is isolated. So two disjoint discs that pass Krawczyk's test hold all solutions. Any other case is
 * decided in exact arithmetic.
 */
public final class RecursionSolver {
    public static final int MAX_SIZE = 100_000;
    public static final int MAX_NEWTON_SIZE = 1_000_000;

    private final ColumnPair data;
    private final int n;
    private final int digits;
    private final SolverLog log;

    private RecursionSolver(ColumnPair data, int digits) {
        this.data = data;
        this.n = data.size();
        this.digits = digits;
        log = new SolverLog(SolutionSet.Problem.RECURSION, n, OptionalInt.empty());
    }

    /** Finds all solutions. */
    public static SolutionSet solve(ComplexVector a, ComplexVector b, int digits) {
        ColumnPair data = new ColumnPair(a, b);
        data.requireAtMost(MAX_SIZE, ". Newton's method (--newton) finds one solution up to n = " + MAX_NEWTON_SIZE);
        RecursionSolver solver = new RecursionSolver(data, digits);
        return ColumnPair.zeros(a).isEmpty() ? solver.all() : solver.cut();
    }

    /** Finds one solution by Newton's method. If there is no simple one, it names the case as {@link #solve} does. */
    public static SolutionSet newton(ComplexVector a, ComplexVector b, int digits) {
        ColumnPair data = new ColumnPair(a, b);
        data.requireAtMost(MAX_NEWTON_SIZE, "");
        RecursionSolver solver = new RecursionSolver(data, digits);
        return ColumnPair.zeros(a).isEmpty() ? solver.one() : solver.cut();
    }

    private SolutionSet all() {
        PrecisionLadder ladder = new PrecisionLadder(digits, 2L * n);
        if (!looksGeneric()) {
            try {
                MeteredField field = new MeteredField(SolverLog.EXACT_WORK);
                RecursionRoots<GaussianRational> roots = RecursionRoots.of(
                        new Recursion<>(field, ColumnPair.exact(data.a()), ColumnPair.exact(data.b())));
                if (roots.count() != RecursionRoots.Count.TWO) {
                    return degenerate(roots, ladder);
                }
            } catch (UndecidedException tooLong) {
                log.undecided("the data seems degenerate, but " + tooLong.getMessage());
                List<Solution> simple = ladder.climb(1, this::anySimple);
                return log.conclude(simple, simple.size());
            }
        }
        log.note("x" + n + " is a root of a quadratic, so there are at most 2 isolated solutions");
        return log.conclude(ladder.climb(2, this::both), 2);
    }

    /** Classifies the system modulo a prime. That only chooses the method, and no verdict rests on it. */
    private boolean looksGeneric() {
        ResidueField field = new ResidueField(1, data.hashCode());
        return RecursionRoots.of(new Recursion<>(field, field.of(data.a()), field.of(data.b())))
                        .count()
                == RecursionRoots.Count.TWO;
    }

    private List<Enclosure> both(BallField field) {
        List<Ball> guesses = guesses(field);
        List<ReturnMap> maps = Lists.map(guesses, guess -> ReturnMap.stableAt(field, data, guess));
        List<Krawczyk.Zero> zeros = Krawczyk.apart(
                field, Lists.tabulate(maps.size(), k -> Krawczyk.near(field, maps.get(k), guesses.get(k))));
        return IntStream.range(0, maps.size())
                .boxed()
                .flatMap(k -> maps.get(k).enclose(zeros.get(k)).stream())
                .toList();
    }

    /** Returns the roots of the quadratic, in floating point. */
    private List<Ball> guesses(BallField field) {
        BallField points = field.approximate();
        Polynomial<Ball> quadratic = new Recursion<>(
                        points, ColumnPair.balls(points, data.a()), ColumnPair.balls(points, data.b()))
                .polynomial();
        FloatingField search = new FloatingField(field.bits());
        return quadratic.isZero() ? List.of() : Aberth.roots(search, quadratic.map(search, Ball::centre));
    }

    private SolutionSet degenerate(RecursionRoots<GaussianRational> roots, PrecisionLadder ladder) {
        RecursionRoots.Count count = roots.count();
        if (count == RecursionRoots.Count.INFINITELY_MANY) {
            log.infinitelyMany("the recursion returns to every x" + n + " from which it meets no zero");
            return log.conclude();
        }
        boolean twice = count == RecursionRoots.Count.DOUBLE;
        log.note("the quadratic for x" + n
                + (twice
                        ? " has a double root"
                        : " has " + (count == RecursionRoots.Count.NONE ? "no" : "only one")
                                + " finite root that keeps every x_i from zero"));
        if (count == RecursionRoots.Count.NONE) {
            return log.conclude();
        }
        Polynomial<GaussianRational> linear = twice ? roots.admissible().derivative() : roots.admissible();
        List<GaussianRational> x = roots.recursion()
                .forward(QI.negate(QI.divide(linear.coefficient(0), linear.coefficient(1))))
                .orElseThrow();
        return log.conclude(ladder.climb(1, field -> only(Lists.map(x, field::of), twice ? 2 : 1)), 1);
    }

    private static List<Enclosure> only(List<Ball> x, int multiplicity) {
        return List.of(new Enclosure(Map.of(), Map.of("x", x), true, OptionalInt.of(multiplicity)));
    }

    /** A zero aᵢ gives xᵢ = bᵢ, and the rest follows. That is the only solution, unless it has a zero. */
    private SolutionSet cut() {
        List<Integer> zeros = ColumnPair.zeros(data.a());
        log.zeroOnOuterDiagonal(ColumnPair.describe("a", zeros) + ", where x = b, and that fixes the other unknowns");
        int start = zeros.get(0);
        List<Solution> found = new PrecisionLadder(digits, n)
                .climb(
                        1,
                        field -> sweep(field, k -> field.entry(data.a(), k), k -> field.entry(data.b(), k), start)
                                .map(x -> only(x, 1))
                                .orElse(List.of()));
        if (PrecisionLadder.certified(found) == 1) {
            return log.conclude(found, 1);
        }
        try {
            Optional<List<GaussianRational>> exact = sweep(
                    new MeteredField(SolverLog.EXACT_WORK),
                    k -> GaussianRational.of(data.a().get(k)),
                    k -> GaussianRational.of(data.b().get(k)),
                    start);
            if (exact.isEmpty()) {
                log.note("one of them is zero, and the next equation divides by it");
                return log.conclude();
            }
            return log.conclude(
                    new PrecisionLadder(digits, n).climb(1, field -> only(Lists.map(exact.get(), field::of), 1)), 1);
        } catch (UndecidedException tooLong) {
            log.undecided("an unknown may be zero, but " + tooLong.getMessage());
            return log.conclude(found, 1);
        }
    }

    private <T> Optional<List<T>> sweep(Field<T> field, IntFunction<T> a, IntFunction<T> b, int start) {
        List<T> x = new ArrayList<>(Collections.nCopies(n, field.one()));
        for (int step = 0; step < n; step++) {
            int i = (start + step) % n;
            x.set(i, field.subtract(b.apply(i), field.divide(a.apply(i), Lists.cyclic(x, i - 1))));
            if (field.isZero(x.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(x);
    }

    private SolutionSet one() {
        PrecisionLadder ladder = new PrecisionLadder(digits, n);
        Optional<DoubleComplex> start = inDoubles();
        Function<BallField, List<Enclosure>> attempt = field -> start.flatMap(
                        last -> from(field, new ReturnMap(field, data, true), field.of(last.re(), last.im())))
                .map(List::of)
                .orElseGet(() -> anySimple(field));
        List<Solution> found = ladder.firstRung(attempt);
        if (PrecisionLadder.certified(found) == 0) {
            if (!looksGeneric()) {
                return all();
            }
            found = ladder.climb(1, attempt);
        }
        log.note("Newton's method looks for one simple solution; generic data has two");
        return log.conclude(found, 1, SolutionSet.Extent.ONE);
    }

    /** Runs Newton's method with the sparse LU from x = b, if b outweighs a, and returns the last unknown. */
    private Optional<DoubleComplex> inDoubles() {
        List<DoubleComplex> a = DOUBLE.of(data.a());
        List<DoubleComplex> b = DOUBLE.of(data.b());
        boolean dominant = IntStream.range(0, n).allMatch(i -> {
            double product = b.get(i).abs() * Lists.cyclic(b, i - 1).abs();
            return a.get(i).abs() > 0 && 4 * a.get(i).abs() < product && Double.isFinite(product);
        });
        if (!dominant) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    new Recursion<>(DOUBLE, a, b).newton(b, DOUBLE.digits()).get(n - 1));
        } catch (UndecidedException diverged) {
            return Optional.empty();
        }
    }

    private List<Enclosure> anySimple(BallField field) {
        for (Ball guess : guesses(field)) {
            Optional<Enclosure> found = from(field, ReturnMap.stableAt(field, data, guess), guess);
            if (found.isPresent()) {
                return List.of(found.get());
            }
        }
        return List.of();
    }

    private static Optional<Enclosure> from(BallField field, ReturnMap map, Ball guess) {
        Krawczyk.Zero zero = Krawczyk.near(field, map, guess);
        return zero.certified() ? map.enclose(zero) : Optional.empty();
    }
}
