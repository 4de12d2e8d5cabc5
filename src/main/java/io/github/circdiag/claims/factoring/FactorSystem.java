package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Field;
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
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.structure.shift.ShiftSystem;
import io.github.circdiag.symbolic.SystemDerivation;
import io.github.circdiag.symbolic.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apfloat.Apcomplex;

/** The polynomial system for one monic linear factor, and the back substitution. */
public final class FactorSystem implements Claim {
    private static final Variant SHIFTED = Variant.twin("the products start at $x_{c+1}$");
    private static final Variant TRANSPOSED = Variant.twin("the back substitution conjugates by $S^T$");
    private static final Variant RIGHT = Variant.twin("$E (S - D) = A$");
    private static final Variant SIZE = Variant.twin("there are $n$ solutions, whatever the degree");

    @Override
    public Statement statement() {
        return Statement.of(
                        "factor-system",
                        "The system for a linear factor",
                        Source.PAPER,
                        "(4.7)",
                        "Let $A = \\sum_{k \\le j} F_k S^k$ with $1 \\le j \\le n - 1$, and $D = \\mathrm{diag}(x)$. There"
                                + " are diagonal $E_k$ with $(S - D) \\sum_{k<j} E_k S^k = A$ if and only if"
                                + " $\\sum_{k=0}^{j} a_{c+k,c} \\, x_c x_{c+1} \\cdots x_{c+k-1} = 0$ for every column $c$,"
                                + " with indices modulo $n$. Then $E_{j-1} = F_j^S$ and $E_k = (F_{k+1} + D E_{k+1})^S$,"
                                + " where $F^S = S^T F S$.")
                .restingOn("linear-factor")
                .withCaveats(
                        "This copy keeps only the equation for $c = n$. The others are read as its cyclic shifts.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the system and the $E_k$ that elimination gives, against the printed ones, for every degree",
                                2,
                                6,
                                14)
                        .enumerated(
                                n -> FactoringInstances.degrees(n).map(j -> SystemDerivation.of(n, j)),
                                FactorSystem::derivedLaw)
                        .refuting(SHIFTED, TRANSPOSED, RIGHT)
                        .orUndecided(),
                Check.of(
                                Kind.NUMERIC,
                                "all $j$ solutions for every degree $j$, put into the derived system and into $(S - D) E = A$",
                                2,
                                6,
                                10)
                        .drawn(FactoringInstances::genericBands, FactorSystem::law)
                        .refuting(SIZE, SHIFTED, RIGHT)
                        .orUndecided(),
                TunedSteps.preciseDeflation(),
                TunedSteps.doubleDeflation());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return List.of(
                new Exhibit.Formula(
                        "The system for $n = 4$ and $j = 3$.",
                        SystemDerivation.of(4, 3).system().latex()),
                new Exhibit.Formula(
                        "The entries of $E$ for $n = 3$ and $j = 2$.",
                        SystemDerivation.of(3, 2).substitution().latex()));
    }

    private static Outcome derivedLaw(SystemDerivation derived, Variant variant) {
        return matchesPrint(derived.band(), derived.x(), derived.equations(), derived.quotient(), variant);
    }

    /** Compares the solver's own residual and quotient with the printed formulas, at any x. */
    public static <T> Outcome solverLaw(Band<T> band, List<T> x, Variant variant) {
        return matchesPrint(band, x, new ShiftSystem<>(band).residual(x), band.deflate(x), variant);
    }

    private static <T> Outcome matchesPrint(
            Band<T> band, List<T> x, List<T> equations, Band<T> quotient, Variant variant) {
        Field<T> field = band.field();
        Matrix<T> a = band.toMatrix();
        int n = band.size();
        int offset = variant.is(SHIFTED) ? 1 : 0;
        Matrix<T> printed = Matrix.diagonal(
                field,
                Lists.tabulate(
                        n,
                        c -> field.sum(Lists.tabulate(
                                band.degree() + 1,
                                k -> field.multiply(
                                        a.get((c + k) % n, c),
                                        field.product(Lists.tabulate(k, i -> Lists.cyclic(x, c + i + offset))))))));
        Matrix<T> e = printedQuotient(band, x, variant);
        Matrix<T> linear = ShiftFactorization.linearFactor(field, x);
        return Outcome.equal("\\text{system}", Matrix.diagonal(field, equations), "\\text{printed}", printed)
                .and(() -> Outcome.equal("E", quotient.toMatrix(), "\\sum E_k S^k", e))
                .and(() -> Outcome.equal(
                        "A - (S - D) E",
                        a.minus(variant.is(RIGHT) ? e.times(linear) : linear.times(e)),
                        "\\text{printed}",
                        printed))
                .given("x", field, x)
                .given("A", a);
    }

    private static <T> Matrix<T> printedQuotient(Band<T> band, List<T> x, Variant variant) {
        List<Matrix<T>> f = ShiftAlgebra.coefficients(band.toMatrix());
        Matrix<T> d = Matrix.diagonal(band.field(), x);
        int power = variant.is(TRANSPOSED) ? -1 : 1;
        List<Matrix<T>> e = new ArrayList<>(List.of(ShiftAlgebra.conjugated(f.get(band.degree()), power)));
        for (int k = band.degree() - 2; k >= 0; k--) {
            e.add(0, ShiftAlgebra.conjugated(f.get(k + 1).plus(d.times(e.get(0))), power));
        }
        return ShiftAlgebra.sum(e);
    }

    public static Outcome law(Band<GaussianRational> band, Variant variant) {
        if (!FactoringInstances.isGeneric(band)) {
            return Outcome.VACUOUS;
        }
        SystemDerivation derived = SystemDerivation.of(band.size(), band.degree());
        Function<ApfloatField, List<List<Apcomplex>>> all =
                Numeric.once(field -> new ShiftSystem<>(band.map(field, field::of)).solutions(field));
        return Numeric.distinct(variant.is(SIZE) ? band.size() : band.degree(), all, x -> x)
                .and(() -> Numeric.errorsFall("the derived system's residual", all, (field, x) -> {
                    Valuation<Apcomplex> values = new Valuation<>(field)
                            .with(
                                    derived.x(),
                                    Lists.tabulate(x.size(), i -> Lists.cyclic(x, variant.is(SHIFTED) ? i + 1 : i)));
                    for (int k = 0; k <= band.degree(); k++) {
                        values.with(
                                derived.band().diagonals().get(k),
                                Numeric.lift(field, band.diagonals().get(k)));
                    }
                    return values.log10Residual(derived.equations());
                }))
                .and(() -> Numeric.errorsFall("the error of $(S - D) E$", all, (field, x) -> {
                    Matrix<Apcomplex> linear = ShiftFactorization.linearFactor(field, x);
                    Matrix<Apcomplex> e = band.map(field, field::of).deflate(x).toMatrix();
                    // Relative to the factors, since a large root makes the product cancel.
                    double growth =
                            linear.log10Norm() + e.log10Norm() - band.toMatrix().log10Norm();
                    return Numeric.log10Error(
                                    field, variant.is(RIGHT) ? List.of(e, linear) : List.of(linear, e), band.toMatrix())
                            - growth;
                }))
                .given("A", band.toMatrix());
    }
}
