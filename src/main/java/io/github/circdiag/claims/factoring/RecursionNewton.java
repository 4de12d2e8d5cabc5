package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.CountingField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.structure.shift.RecursionRoots;
import io.github.circdiag.structure.shift.RecursionRoots.Count;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** Newton's method on (4.2) converges quadratically, at a linear cost. */
public final class RecursionNewton implements Claim {
    private static final Variant CUBIC = Variant.twin("the convergence is cubic");
    private static final Variant ANY_ROOT = Variant.twin("the root need not be simple");
    private static final Variant CHEAPER = Variant.twin("at most $8n$ operations for a step");
    private static final Variant SOONER = Variant.twin("at most $32n$ operations to reach 13 digits");
    private static final Variant AT_ONCE = Variant.twin("the start $x = b$ has 13 digits already");

    /** The error at the start is 10⁻²⁰. Each step must square it, up to a factor 10¹⁰, until rounding sets in. */
    private static final int START = 20;

    private static final int SLACK = 10;
    private static final int OPERATIONS_A_STEP = 16;
    private static final int OPERATIONS_IN_ALL = 100;
    private static final List<Integer> SIZES = List.of(4, 15, 64, 255, 1024, 4095, 16384);

    @Override
    public Statement statement() {
        return Statement.of(
                        "recursion-newton",
                        "Newton's method on the recursion",
                        Source.PAPER,
                        "after (4.2)",
                        "Near a solution of (4.2) that comes from a simple root, Newton's method converges quadratically."
                                + " The Jacobian $I - \\mathrm{diag}(a_i / x_{i-1}^2) S$ is a sum of two PD matrices, so"
                                + " that a step costs $O(n)$ operations by Proposition 2.5.")
                .restingOn("recursion", "sparse-lu")
                .withCaveats(
                        "At a double root the convergence is only linear.",
                        "The whole solution costs $O(n)$ only given a good start. It is measured from $x = b$ on systems"
                                + " with $|a_i| < 1.5$ and $|b_i| \\ge 3$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.NUMERIC,
                                "from an error of $10^{-20}$ at 60 and at 180 digits, each step squares the distance to the"
                                        + " solution from the quadratic, up to a factor $10^{10}$, until rounding sets in",
                                1,
                                8,
                                64)
                        .drawn(
                                (n, random) -> Stream.of(RecursionPolynomial.generic(n, random), constant(n, 2)),
                                RecursionNewton::convergenceLaw)
                        .refuting(CUBIC, ANY_ROOT)
                        .orUndecided(),
                Check.of(Kind.MEASURED, "at most $16n$ operations for a step, and $100n$ to reach 13 digits", SIZES)
                        .sampled(1, RecursionNewton::dominant, RecursionNewton::costLaw)
                        .refuting(CHEAPER, SOONER, AT_ONCE)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        List<Recursion<GaussianRational>> systems = Lists.map(SIZES, n -> constant(n, 3));
        return List.of(
                new Exhibit.Plot(
                        "newton-convergence",
                        "Newton's method at 200 digits for $n = 8$ and $a_i = 1$, from an error of 0.1.",
                        new Exhibit.Axis("step", false),
                        new Exhibit.Axis("relative error", true),
                        List.of(convergence("simple root (b = 3)", 3), convergence("double root (b = 2)", 2))),
                new Exhibit.Plot(
                        "newton-operations",
                        "Counted complex operations of Newton's method for $a_i = 1$ and $b_i = 3$, from $x = b$.",
                        new Exhibit.Axis("n", true),
                        new Exhibit.Axis("operations", true),
                        List.of(
                                cost("one step", systems, system -> system.newtonStep(system.b())),
                                cost("to 13 digits", systems, RecursionNewton::solve))));
    }

    private static Exhibit.Series convergence(String label, int b) {
        ApfloatField field = new ApfloatField(200);
        Recursion<GaussianRational> exact = constant(8, b);
        List<Apcomplex> largest = RecursionRoots.of(exact).solutions(field, field::of).stream()
                .max(Comparator.comparingDouble(x -> field.log10Abs(x.get(0))))
                .orElseThrow();
        List<Double> errors = errors(field, exact, largest, 1).limit(7).toList();
        return new Exhibit.Series(
                label, Lists.tabulate(errors.size(), k -> new Exhibit.Point(k, Math.rint(10 * errors.get(k)) / 10)));
    }

    private static Exhibit.Series cost(
            String label, List<Recursion<GaussianRational>> systems, Consumer<Recursion<DoubleComplex>> work) {
        return new Exhibit.Series(
                label,
                Lists.map(
                        systems,
                        system -> new Exhibit.Point(
                                StrictMath.log10(system.size()), StrictMath.log10((double) operations(system, work)))));
    }

    /** With b = 2, all xᵢ = 1 is a double root. */
    private static Recursion<GaussianRational> constant(int n, int b) {
        Field<GaussianRational> field = GaussianField.QI;
        return new Recursion<>(field, Collections.nCopies(n, field.one()), Collections.nCopies(n, field.of(b)));
    }

    /** Returns a system whose b outweighs its a. */
    public static Recursion<GaussianRational> dominant(int n, RandomGenerator random) {
        Field<GaussianRational> field = GaussianField.QI;
        return new Recursion<>(
                field,
                FactoringInstances.genericVector(n, random),
                Lists.map(FactoringInstances.genericVector(n, random), b -> field.add(b, field.of(4))));
    }

    public static Outcome convergenceLaw(Recursion<GaussianRational> exact, Variant variant) {
        RecursionRoots<GaussianRational> roots = RecursionRoots.of(exact);
        if (roots.count() == Count.INFINITELY_MANY || (roots.count() == Count.DOUBLE && !variant.is(ANY_ROOT))) {
            return Outcome.VACUOUS;
        }
        int order = variant.is(CUBIC) ? 3 : 2;
        return Outcome.all(Stream.of(60, 180)
                        .map(ApfloatField::new)
                        .flatMap(field -> roots.solutions(field, field::of).stream()
                                .map(root -> errors(field, exact, root, START)
                                        .limit(4)
                                        .toList())
                                .map(errors -> Outcome.require(
                                        IntStream.range(1, errors.size())
                                                .allMatch(k -> errors.get(k)
                                                        <= Math.max(order * errors.get(k - 1), 4.0 - field.digits())
                                                                + SLACK),
                                        "At " + field.digits() + " digits, the errors have the exponents "
                                                + Lists.map(errors, Math::round) + "."))))
                .given("b", exact.field(), exact.b())
                .given("a", exact.field(), exact.a());
    }

    /** Returns log₁₀ of the iterates' errors, from a start whose last entry is right to so many digits. */
    private static Stream<Double> errors(
            ApfloatField field, Recursion<GaussianRational> exact, List<Apcomplex> root, int correctDigits) {
        int n = root.size();
        Apcomplex unit = field.divide(field.power(field.of(10), -correctDigits), field.of(n));
        List<Apcomplex> start = Lists.tabulate(
                n, i -> field.multiply(root.get(i), field.add(field.one(), field.multiply(unit, field.of(i + 1L)))));
        return Stream.iterate(start, exact.map(field, field::of)::newtonStep)
                .map(x -> Numeric.log10Distance(field, x, root));
    }

    public static Outcome costLaw(Recursion<GaussianRational> exact, Variant variant) {
        long n = exact.size();
        long step = operations(exact, system -> system.newtonStep(system.b()));
        long total = operations(exact, RecursionNewton::solve);
        return Outcome.require(
                        step <= (variant.is(CHEAPER) ? 8 : OPERATIONS_A_STEP) * n,
                        "For $n = " + n + "$ a step takes " + step + " operations.")
                .and(() -> Outcome.require(
                        total <= (variant.is(SOONER) ? 2 * OPERATIONS_A_STEP : OPERATIONS_IN_ALL) * n,
                        "For $n = " + n + "$ the whole solution takes " + total + " operations."))
                .and(() -> {
                    Recursion<DoubleComplex> system = rounded(exact, DoubleField.DOUBLE);
                    return Outcome.require(
                            solves(system, variant.is(AT_ONCE) ? system.b() : solve(system)),
                            "For $n = " + n + "$ the counted result is no solution.");
                });
    }

    private static List<DoubleComplex> solve(Recursion<DoubleComplex> system) {
        return system.newton(system.b(), DoubleField.DOUBLE.digits());
    }

    /** Evaluates (4.2) apart from the solver, whose stopping rule is its own. */
    private static boolean solves(Recursion<DoubleComplex> system, List<DoubleComplex> x) {
        Field<DoubleComplex> field = system.field();
        List<DoubleComplex> left = Lists.tabulate(
                system.size(), i -> field.add(x.get(i), field.divide(system.a().get(i), Lists.cyclic(x, i - 1))));
        return Matrix.ofColumn(field, left).log10ErrorFrom(Matrix.ofColumn(field, system.b())) <= -13;
    }

    private static Recursion<DoubleComplex> rounded(Recursion<GaussianRational> exact, Field<DoubleComplex> field) {
        return exact.map(field, value -> {
            double denominator = value.denominator().doubleValue();
            return new DoubleComplex(
                    value.re().doubleValue() / denominator, value.im().doubleValue() / denominator);
        });
    }

    private static long operations(Recursion<GaussianRational> exact, Consumer<Recursion<DoubleComplex>> work) {
        CountingField<DoubleComplex> counting = new CountingField<>(DoubleField.DOUBLE);
        work.accept(rounded(exact, counting));
        return counting.operations();
    }
}
