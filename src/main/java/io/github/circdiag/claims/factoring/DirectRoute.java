package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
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
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.DirectStep;
import io.github.circdiag.structure.shift.ShiftSystem;
import io.github.circdiag.symbolic.DirectDerivation;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.SystemDerivation;
import io.github.circdiag.symbolic.Valuation;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** The equations for α and one diagonal, which avoid the Eₖ. */
public final class DirectRoute implements Claim {
    private static final Variant UNSIGNED = Variant.twin("$x_i = d_{i+1} / (\\alpha d_i)$");
    private static final Variant ONE_ALPHA = Variant.twin("each solution of (4.7) has one $\\alpha$");
    private static final Variant ONE_FEWER = Variant.twin("there are $n - 1$ equations, or solutions");
    private static final Variant HIGHER = Variant.twin("the degree in $\\alpha$ is $n$");
    private static final Variant QUADRATIC = Variant.twin("the equations are quadratic in $d$");
    private static final Variant TRANSPOSED = Variant.twin("$A^T$ in place of $A$ in the equations");
    private static final Variant MINUS = Variant.twin("$I - \\alpha S$ in place of $I + \\alpha S$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "direct-route",
                        "The direct route",
                        Source.PAPER,
                        "(4.8)",
                        "Let $n \\ge 2$, and let $I + \\alpha S$ be invertible. That"
                                + " $(I + \\alpha S)^{-1} \\mathrm{diag}(d) A$ vanishes where $S^{n-1}$ has its ones is a system"
                                + " of $n$ equations, linear and homogeneous in $d$ and of degree $n - 1$ in $\\alpha$. It is"
                                + " (4.7) for $x_i = -d_{i+1} / (\\alpha d_i)$. For generic $A$ it has $n(n - 1)$ solutions with"
                                + " $d_1 = 1$: $n$ values of $\\alpha$ for each solution of (4.7).")
                .restingOn("alpha-condition", "circulant-inverse", "factor-system", "factor-count")
                .withCaveats("The paper does not count the solutions.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the derived equations: their degrees, and the derived (4.7) in terms of $\\alpha$ and $d$",
                                2,
                                7,
                                16)
                        .once(DirectRoute::derivedLaw)
                        .refuting(ONE_FEWER, HIGHER, QUADRATIC, UNSIGNED)
                        .orUndecided(),
                Check.of(
                                Kind.NUMERIC,
                                "all solutions, put into the derived equations and into (4.8), and matched with those of (4.7)",
                                2,
                                5,
                                6)
                        .sampled(1, FactoringInstances::genericMatrix, DirectRoute::law)
                        .refuting(ONE_FEWER, TRANSPOSED, MINUS, ONE_ALPHA)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(new Exhibit.Formula(
                "The equations for $n = 3$.", DirectDerivation.of(3).system().latex()));
    }

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        DirectDerivation direct = DirectDerivation.of(n);
        SystemDerivation system = SystemDerivation.of(n, n - 1);
        List<Expression> x = new DirectStep<>(direct.alpha(), direct.d()).root(field);
        Map<Expression, Expression> change = new HashMap<>();
        IntStream.range(0, n)
                .forEach(i -> change.put(system.x().get(i), variant.is(UNSIGNED) ? field.negate(x.get(i)) : x.get(i)));
        Expression scale = field.power(field.negate(direct.alpha()), n - 1L);
        return Outcome.require(
                        direct.equations().size() == (variant.is(ONE_FEWER) ? n - 1 : n),
                        "There are not $n$ equations.")
                .and(() -> Outcome.all(IntStream.range(0, n).mapToObj(c -> {
                    Expression equation = direct.equations().get(c);
                    // By Euler's identity, this is the equation itself just if it is homogeneous of degree 1 in d.
                    Expression euler =
                            field.sum(Lists.map(direct.d(), d -> field.multiply(d, field.derivative(equation, d))));
                    Expression changed = field.substitute(system.equations().get(c), change);
                    return Outcome.require(
                                    field.degree(equation, direct.alpha()) == (variant.is(HIGHER) ? n : n - 1),
                                    "The degree in $\\alpha$ is not $n - 1$.")
                            .and(() -> Outcome.require(
                                    field.equal(
                                            euler, field.multiply(field.of(variant.is(QUADRATIC) ? 2 : 1), equation)),
                                    "An equation is not linear in $d$."))
                            .and(() -> Outcome.equal(
                                    field,
                                    "\\text{(4.8)}",
                                    equation,
                                    "\\text{(4.7)}",
                                    field.product(List.of(scale, direct.d().get(c), changed))));
                })));
    }

    public static Outcome law(Matrix<GaussianRational> a, Variant variant) {
        int n = a.rows();
        if (!FactoringInstances.isGeneric(Band.of(a)) || Elimination.rank(a) < n) {
            return Outcome.VACUOUS;
        }
        DirectDerivation derived = DirectDerivation.of(n);
        Function<ApfloatField, Band<Apcomplex>> band = Numeric.once(field -> Band.of(a.map(field, field::of)));
        Function<ApfloatField, List<DirectStep<Apcomplex>>> all =
                Numeric.once(field -> DirectStep.all(field, band.apply(field)));
        int each = variant.is(ONE_ALPHA) ? 1 : n;
        return Numeric.distinct((variant.is(ONE_FEWER) ? 1 : n) * (n - 1L), all, step -> List.of(step.alpha()))
                .and(() -> Numeric.errorsFall(
                        "the derived equations' residual",
                        all,
                        (field, step) -> new Valuation<>(field)
                                .with(
                                        derived.a().entries(),
                                        Numeric.lift(field, (variant.is(TRANSPOSED) ? a.transpose() : a).entries()))
                                .with(derived.alpha(), step.alpha())
                                .with(derived.d(), step.d())
                                .log10Residual(derived.equations())))
                .and(() -> Numeric.errorsFall("the part of (4.8) that should vanish", all, (field, step) -> {
                    Matrix<Apcomplex> quotient = (variant.is(MINUS)
                                    ? new DirectStep<>(field.negate(step.alpha()), step.d())
                                    : step)
                            .quotient(band.apply(field));
                    return Band.of(quotient, n - 2).toMatrix().log10ErrorFrom(quotient);
                }))
                .and(() -> Numeric.atBothPrecisions(field -> {
                    List<List<Apcomplex>> roots = Lists.map(all.apply(field), step -> step.root(field));
                    List<Long> matches = Lists.map(
                            new ShiftSystem<>(band.apply(field)).solutions(field),
                            x -> Numeric.matches(field, x, roots));
                    return Outcome.require(
                            matches.equals(Collections.nCopies(n - 1, (long) each)),
                            "The solutions of (4.7) have " + matches + " values of $\\alpha$.");
                }))
                .given("A", a);
    }
}
