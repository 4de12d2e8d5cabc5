package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.symbolic.AlphaDerivation;
import io.github.circdiag.symbolic.Equation;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.Valuation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** A periodic bidiagonal matrix is a diagonal scaling of I + αS, for just n values of α. */
public final class AlphaCondition implements Claim {
    private static final Variant INVERTED = Variant.twin("$\\alpha^n = \\prod a_j / \\prod b_j$");
    private static final Variant NEGATED = Variant.twin("$\\alpha^n = -\\prod b_j / \\prod a_j$");
    private static final Variant ANY_ALPHA = Variant.twin("the identity holds for every $\\alpha$");
    private static final Variant ONE_ROOT = Variant.twin("just one $\\alpha$ gives a factorization");
    private static final Variant SWAPPED = Variant.twin("$X$ and $Y$ change places");

    @Override
    public Statement statement() {
        return Statement.of(
                        "alpha-condition",
                        "Scaling a bidiagonal matrix to a circulant",
                        Source.PAPER,
                        "Theorem 2.10",
                        "Let $n \\ge 2$, and let $D_0 = \\mathrm{diag}(a)$ and $D_1 = \\mathrm{diag}(b)$ be invertible."
                                + " There are diagonal $X$ and $Y$ with $D_0 + D_1 S = X (I + \\alpha S) Y$ if and only"
                                + " if $\\alpha^n = \\prod b_j / \\prod a_j$. So each of the $n$ roots gives a"
                                + " factorization.")
                .restingOn("commutation")
                .withMisprints("The theorem opens with $D_1 + D_2 S$ for $D_0 + D_1 S$.")
                .withUnstatedHypothesis(
                        "The proof calls the condition necessary, which needs $n \\ge 2$. For $n = 1$, where $S = I$, it is only sufficient.")
                .withCaveats("The equations of the proof are missing from this copy. They are derived here.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "what is left when $X$ and $Y$ are eliminated, against the printed condition; and the"
                                        + " identity modulo that condition",
                                2,
                                10,
                                40)
                        .once(AlphaCondition::derivedLaw)
                        .refuting(INVERTED, NEGATED, ANY_ALPHA)
                        .orUndecided(),
                Check.of(Kind.NUMERIC, "all $n$ roots, put into the derived condition and into the identity", 1, 8, 32)
                        .sampled(
                                2,
                                (n, random) -> new Diagonals(
                                        FactoringInstances.genericVector(n, random),
                                        FactoringInstances.genericVector(n, random)),
                                AlphaCondition::law)
                        .refuting(ONE_ROOT, INVERTED, SWAPPED)
                        .orUndecided(),
                TunedSteps.scaling());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        AlphaDerivation derived = AlphaDerivation.of(3);
        return List.of(
                new Exhibit.Formula(
                        "The condition for $n = 3$.", derived.condition().latex()),
                new Exhibit.Formula(
                        "The scalings, for any $x_1 \\ne 0$.",
                        derived.scalings().latex()));
    }

    /** The diagonals of D₀ and D₁. */
    public record Diagonals(List<GaussianRational> a, List<GaussianRational> b) {}

    private static Outcome derivedLaw(int n, Variant variant) {
        SymjaField field = SymjaField.get();
        AlphaDerivation derived = AlphaDerivation.of(n);
        Expression alpha = derived.scaling().alpha();
        Expression ratio = field.divide(field.product(derived.b()), field.product(derived.a()));
        Expression printed =
                variant.is(INVERTED) ? field.inverse(ratio) : variant.is(NEGATED) ? field.negate(ratio) : ratio;
        Equation wanted = new Equation(field.power(alpha, n), printed);
        Matrix<Expression> difference = derived.scaling()
                .toMatrix(field)
                .minus(PdSum.bidiagonal(field, derived.a(), derived.b()).toMatrix());
        Expression modulus = field.subtract(wanted.left(), ratio);
        return Outcome.require(
                        derived.condition().equations().equals(List.of(wanted)),
                        "Elimination does not leave $" + wanted.latex() + "$.")
                .and(() -> Outcome.require(
                        difference
                                .map(
                                        field,
                                        entry -> variant.is(ANY_ALPHA) ? entry : field.remainder(entry, modulus, alpha))
                                .isZero(),
                        "The derived $X$ and $Y$ do not satisfy the identity at a root."));
    }

    public static Outcome law(Diagonals instance, Variant variant) {
        Field<GaussianRational> exact = GaussianField.QI;
        if (Stream.concat(instance.a().stream(), instance.b().stream()).anyMatch(exact::isZero)) {
            return Outcome.VACUOUS;
        }
        int n = instance.a().size();
        Matrix<GaussianRational> wanted =
                PdSum.bidiagonal(exact, instance.a(), instance.b()).toMatrix();
        AlphaDerivation derived = AlphaDerivation.of(n);
        Function<ApfloatField, List<ShiftScaling<Apcomplex>>> all = Numeric.once(
                field -> ShiftScaling.all(field, Numeric.lift(field, instance.a()), Numeric.lift(field, instance.b())));
        boolean inverted = variant.is(INVERTED);
        return Numeric.distinct(variant.is(ONE_ROOT) ? 1 : n, all, scaling -> List.of(scaling.alpha()))
                .and(() -> Numeric.errorsFall(
                        "the derived condition's residual",
                        all,
                        (field, scaling) -> new Valuation<>(field)
                                .with(inverted ? derived.b() : derived.a(), Numeric.lift(field, instance.a()))
                                .with(inverted ? derived.a() : derived.b(), Numeric.lift(field, instance.b()))
                                .with(derived.scaling().alpha(), scaling.alpha())
                                .log10Residual(derived.conditions())))
                .and(() -> Numeric.errorsFall(
                        "the error of $X (I + \\alpha S) Y$",
                        all,
                        (field, scaling) -> Numeric.log10Error(
                                field,
                                List.of((variant.is(SWAPPED)
                                                ? new ShiftScaling<>(scaling.right(), scaling.alpha(), scaling.left())
                                                : scaling)
                                        .toMatrix(field)),
                                wanted)))
                .given("D_0 + D_1 S", wanted);
    }
}
