package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.PeriodicTridiagonal;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.structure.shift.RecursionRoots;
import io.github.circdiag.structure.shift.RecursionRoots.Count;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.RecursionDerivation;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.Valuation;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** The recursion (4.2) comes down to a quadratic. */
public final class RecursionPolynomial implements Claim {
    private static final Variant LINEAR = Variant.twin("the degree is at most 1");
    private static final Variant NEGATED = Variant.twin("$x_i - a_i / x_{i-1} = b_i$");
    private static final Variant EVERY_ROOT =
            Variant.twin("every root is a solution, even if it makes some $x_i$ zero");
    private static final Variant SWAPPED = Variant.twin("$T = UL$");
    private static final Variant ALWAYS_SIMPLE = Variant.twin("the roots are simple at $a_i = 1$ and $b_i = 2$ too");
    private static final Variant ZERO_ALLOWED = Variant.twin("no root makes an $x_i$ zero, even if $a_1 = 0$");
    private static final Variant ANY_START = Variant.twin("back substitution from any $x_n$ gives a solution");

    private static final PrimeField FIVE = new PrimeField(5);

    @Override
    public Statement statement() {
        return Statement.of(
                        "recursion",
                        "The recursion leaves a quadratic",
                        Source.PAPER,
                        "(4.2)",
                        "Let no $a_i$ be zero. Eliminating $x_1, \\dots, x_{n-1}$ from $x_i + a_i / x_{i-1} = b_i$, where"
                                + " $x_0 = x_n$, leaves a polynomial in $x_n$ of degree at most 2. A root gives a solution"
                                + " by back substitution unless it makes some $x_i$ zero. For generic $a$ and $b$ there are"
                                + " two simple roots, and both give solutions.")
                .restingOn("tridiagonal-product")
                .withCaveats(
                        "The paper does not give the degree.",
                        "The paper's conditions $a_i \\ne 0$ and $b_i \\ne 0$ do not ensure a solution. For $n = 3$ and"
                                + " $a = (1, 1, 1)$ there is none if $b = (1, 1, 2)$, a double root if $b = (2, 2, 2)$,"
                                + " and there are infinitely many if $b = (1, 1, 1)$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the derived polynomial against the composed fractional linear maps; its degree and discriminant;"
                                        + " and the system modulo it",
                                1,
                                6,
                                8)
                        .once(RecursionPolynomial::derivedLaw)
                        .refuting(LINEAR, NEGATED, ALWAYS_SIMPLE, ZERO_ALLOWED, ANY_START)
                        .orUndecided(),
                Check.of(
                                Kind.EXHAUSTIVE,
                                "modulo 5, for $a_i = 1$ and every $b$: the roots that are kept, against a search of all $x$",
                                1,
                                3,
                                5)
                        .enumerated(
                                n -> FactoringInstances.tuples(FIVE, 0, n)
                                        .map(b -> new Recursion<>(FIVE, Collections.nCopies(n, 1L), b)),
                                (recursion, variant) -> searchLaw(FIVE, recursion, variant))
                        .refuting(EVERY_ROOT)
                        .orUndecided(),
                RecursionExamples.check(),
                Check.of(Kind.NUMERIC, "both solutions, put into the derived polynomial and into $LU = T$", 1, 8, 12)
                        .sampled(2, RecursionPolynomial::generic, RecursionPolynomial::law)
                        .refuting(LINEAR, NEGATED, SWAPPED)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        RecursionDerivation derived = RecursionDerivation.of(3);
        return List.of(
                new Exhibit.Formula(
                        "The polynomial for $n = 3$.",
                        derived.reduced().univariate().latex()),
                RecursionExamples.table());
    }

    static Recursion<GaussianRational> generic(int n, RandomGenerator random) {
        return new Recursion<>(
                GaussianField.QI,
                FactoringInstances.genericVector(n, random),
                FactoringInstances.genericVector(n, random));
    }

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        RecursionDerivation derived = RecursionDerivation.of(n);
        RecursionDerivation.Reduced reduced = derived.reduced();
        List<Expression> a = derived.matrix().below();
        Recursion<Expression> printed = new Recursion<>(
                field,
                variant.is(NEGATED) ? Lists.map(a, field::negate) : a,
                derived.matrix().diagonal());
        Polynomial<Expression> p = new Polynomial<>(field, field.coefficients(reduced.polynomial(), reduced.last()));
        Expression discriminant = field.subtract(
                field.power(p.coefficient(1), 2),
                field.product(List.of(field.of(4), p.coefficient(0), p.coefficient(2))));
        Map<Expression, Expression> special = new HashMap<>();
        if (variant.is(ALWAYS_SIMPLE)) {
            a.forEach(symbol -> special.put(symbol, field.one()));
            derived.matrix().diagonal().forEach(symbol -> special.put(symbol, field.of(2)));
        } else if (variant.is(ZERO_ALLOWED)) {
            special.put(a.get(0), field.zero());
        }
        Predicate<Expression> vanishes =
                value -> field.isZero(special.isEmpty() ? value : field.substitute(value, special));
        return Outcome.require(p.degree() == (variant.is(LINEAR) ? 1 : 2), "The degree is " + p.degree() + ".")
                .and(() -> Outcome.equal(
                        field,
                        "p",
                        reduced.polynomial(),
                        "\\text{composed}",
                        printed.polynomial().at(reduced.last())))
                .and(() -> Outcome.require(!vanishes.test(discriminant), "The discriminant vanishes."))
                .and(() -> Outcome.require(
                        reduced.values().stream().noneMatch(x -> vanishes.test(p.at(zeroOf(x, reduced.last())))),
                        "A root makes some $x_i$ zero."))
                .and(() -> Outcome.require(
                        printed.residual(reduced.values()).stream()
                                .map(residual -> variant.is(ANY_START)
                                        ? residual
                                        : field.remainder(
                                                field.numerator(residual), reduced.polynomial(), reduced.last()))
                                .allMatch(field::isZero),
                        "Back substitution from a root does not solve the system."));
    }

    /** Returns the point at which a Möbius function of t vanishes. */
    private static Expression zeroOf(Expression function, Expression t) {
        SymjaField field = SymjaField.get();
        List<Expression> line = field.coefficients(field.numerator(function), t);
        return field.negate(field.divide(line.get(0), line.get(1)));
    }

    /** Compares the last unknowns of all solutions over a small prime field with the roots that are kept. */
    public static Outcome searchLaw(PrimeField field, Recursion<Long> recursion, Variant variant) {
        int n = recursion.size();
        Set<Long> found = FactoringInstances.tuples(field, 1, n)
                .filter(x -> recursion.residual(x).stream().allMatch(field::isZero))
                .map(x -> x.get(n - 1))
                .collect(Collectors.toCollection(TreeSet::new));
        Polynomial<Long> kept = variant.is(EVERY_ROOT)
                ? recursion.polynomial()
                : RecursionRoots.of(recursion).admissible();
        Set<Long> roots = FactoringInstances.tuples(field, 0, 1)
                .map(t -> t.get(0))
                .filter(t -> kept.isZero() ? recursion.forward(t).isPresent() : field.isZero(kept.at(t)))
                .collect(Collectors.toCollection(TreeSet::new));
        return Outcome.require(
                        found.equals(roots), "The solutions end in " + found + ", but the roots are " + roots + ".")
                .given("b", field, recursion.b())
                .given("a", field, recursion.a());
    }

    /** Gives the letters a and b of the derivation the values that they have in a system. */
    static <T> Valuation<T> valuation(RecursionDerivation derived, Recursion<T> recursion) {
        return new Valuation<>(recursion.field())
                .with(derived.matrix().below(), recursion.a())
                .with(derived.matrix().diagonal(), recursion.b());
    }

    public static Outcome law(Recursion<GaussianRational> recursion, Variant variant) {
        RecursionRoots<GaussianRational> roots = RecursionRoots.of(recursion);
        if (roots.count() == Count.INFINITELY_MANY || roots.count() == Count.NONE) {
            return Outcome.VACUOUS;
        }
        RecursionDerivation derived = RecursionDerivation.of(recursion.size());
        List<Expression> equations = Stream.concat(Stream.of(derived.reduced().polynomial()), derived.system().stream())
                .toList();
        Function<ApfloatField, List<List<Apcomplex>>> all = Numeric.once(field -> roots.solutions(field, field::of));
        return Numeric.distinct(roots.count() == Count.TWO && !variant.is(LINEAR) ? 2 : 1, all, x -> x)
                .and(() -> Numeric.errorsFall(
                        "the derived equations' residual",
                        all,
                        (field, x) -> valuation(derived, recursion.map(field, field::of))
                                .with(
                                        derived.matrix().below(),
                                        Lists.map(
                                                Numeric.lift(field, recursion.a()),
                                                a -> variant.is(NEGATED) ? field.negate(a) : a))
                                .with(derived.x(), x)
                                .log10Residual(equations)))
                .and(() -> Numeric.errorsFall("the error of $LU$", all, (field, x) -> {
                    PeriodicTridiagonal<Apcomplex> t = matrix(recursion.map(field, field::of));
                    List<PdSum<Apcomplex>> factors =
                            variant.is(SWAPPED) ? List.of(t.upper(x), t.lower(x)) : List.of(t.lower(x), t.upper(x));
                    return Numeric.log10Error(
                            field,
                            Lists.map(factors, PdSum::toMatrix),
                            matrix(recursion).toMatrix());
                }))
                .given("T", matrix(recursion).toMatrix());
    }

    private static <T> PeriodicTridiagonal<T> matrix(Recursion<T> recursion) {
        Field<T> field = recursion.field();
        return new PeriodicTridiagonal<>(
                field, recursion.a(), recursion.b(), Collections.nCopies(recursion.size(), field.one()));
    }
}
